package timeslice.homework.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubmissionsTest {
  private static final String HEADER = "os2021_thread_api.h";

  @TempDir Path temp;
  private final Submissions submissions = new Submissions();

  @AfterEach
  void close() {
    submissions.close();
  }

  private Path zip(String name, Charset charset, Map<String, byte[]> entries) throws IOException {
    Path file = temp.resolve(name);
    Files.createDirectories(file.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file), charset)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }

  private Path zip(String name, String... entries) throws IOException {
    return zip(
        name,
        StandardCharsets.UTF_8,
        Stream.of(entries).collect(Collectors.toMap(entry -> entry, entry -> new byte[1])));
  }

  private Path project(String name) throws IOException {
    return Files.createFile(Files.createDirectories(temp.resolve(name)).resolve(HEADER))
        .getParent();
  }

  private List<Submission> find(Path... paths) {
    Stream.of(paths).forEach(path -> submissions.add(path.toString()));
    return submissions.all();
  }

  @Test
  void aClassIsFoundInFoldersAndZipsAndWhoeverHasNoProjectIsNamed() throws IOException {
    project("class/carol/os/hw3");
    zip("class/dave.zip", "hw3\\" + HEADER, "__MACOSX/hw3/" + HEADER);
    Files.createDirectories(temp.resolve("class/erin/notes"));

    List<Submission> all = find(temp.resolve("class"));

    assertThat(all)
        .extracting(
            each ->
                each.name().substring(temp.toString().length()).replace(File.separatorChar, '/')
                    + " "
                    + each.zipped())
        .containsExactly("/class/carol/os/hw3 false", "/class/dave.zip/hw3 true");
    assertThat(submissions.notes()).singleElement().asString().contains("erin was left out");
    assertThat(ShortNames.files(all)).containsExactly("carol-os-hw3", "dave-hw3");
    assertThat(all.get(1).folder().resolve(HEADER)).exists();
    submissions.close();
    assertThat(all.get(1).folder().getParent().getParent()).doesNotExist();
  }

  @Test
  void aZipMayHoldZipsButTheyMayNot() throws IOException {
    byte[] carol = Files.readAllBytes(zip("carol.zip", HEADER));
    byte[] dave =
        Files.readAllBytes(zip("dave.zip", StandardCharsets.UTF_8, Map.of("again.zip", carol)));
    Path all = zip("all.zip", StandardCharsets.UTF_8, Map.of("carol.zip", carol, "dave.zip", dave));
    assertThat(find(all))
        .singleElement()
        .extracting(Submission::name)
        .asString()
        .endsWith("carol.zip");
    assertThat(submissions.notes()).singleElement().asString().contains("dave.zip was left out");
  }

  @Test
  void namesInALocalCodePageDoNoHarm() throws IOException {
    Path zip = zip("a.zip", Charset.forName("Big5"), Map.of("作業/" + HEADER, new byte[1]));
    assertThat(find(zip).get(0).folder().resolve(HEADER)).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "hw3/../../x", "..\\x", "/x", "C:\\x"})
  void anEntryThatLeadsOutsideRefusesTheZip(String entry) throws IOException {
    assertThat(find(zip("a.zip", HEADER, entry)).get(0).refusal()).contains("leads outside");
  }

  @Test
  void aZipPastALimitOrDamagedIsRefused() throws IOException {
    Path big = temp.resolve("big.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(big))) {
      out.setLevel(1);
      out.putNextEntry(new ZipEntry(HEADER));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 257; i++) {
        out.write(megabyte);
      }
    }
    List<Submission> all =
        find(
            big,
            zip("deep.zip", "a/".repeat(33) + HEADER),
            Files.writeString(temp.resolve("bad.zip"), "text"),
            zip("other.zip", "notes.txt"));
    assertThat(all)
        .extracting(Submission::refusal)
        .containsExactly(
            "it was not unpacked, since it holds over 256 MB",
            "it was not unpacked, since it has folders that are more than 32 deep",
            "it cannot be read as a zip; it may be damaged, or have a password",
            "no folder in it has " + HEADER);
  }

  @Test
  void foldersKeepAsMuchOfTheirPathsAsTellsThemApart() throws IOException {
    Path carol = project("carol/hw3");
    List<Submission> all = find(carol, project("dave/hw3"), project("erin/os"), carol);
    assertThat(ShortNames.folders(all))
        .containsExactly("carol/hw3", "dave/hw3", "erin/os", "carol/hw3-2");
    assertThat(ShortNames.folders(all.subList(1, 3))).containsExactly("hw3", "os");
  }
}
