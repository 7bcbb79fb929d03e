package timeslice.ui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.ui.dialog.Credit;

/** What the built jar holds. */
class JarIT {
  static final Path JAR = Path.of("target/timeslice.jar").toAbsolutePath();

  /** The checksum of each file, by its name. */
  private static Map<String, Long> files(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .filter(entry -> !entry.isDirectory())
          .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc));
    }
  }

  private static List<Path> libraries() throws IOException {
    return Stream.of(Files.readString(Path.of("target/libraries.path")).split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  private static String artifact(Path library) {
    return library.getParent().getParent().getFileName().toString();
  }

  /** The last two columns are where the library's header names its processor, and that name. */
  @ParameterizedTest
  @CsvSource({
    "win, %s.dll, d3d, win/WinApplication, d3d/D3DPipeline, -1, 0x8664",
    "mac, lib%s.dylib, es2, mac/MacApplication, es2/MacGLFactory, 4, 7",
    "mac-aarch64, lib%s.dylib, es2, mac/MacApplication, es2/MacGLFactory, 4, 12",
    "linux, lib%s.so, es2, gtk/GtkApplication, es2/X11GLFactory, 18, 62",
    "linux-aarch64, lib%s.so, es2, gtk/GtkApplication, es2/X11GLFactory, 18, 183"
  })
  void itHoldsJavaFxFor(
      String platform,
      String name,
      String graphics,
      String glass,
      String prism,
      int at,
      int processor)
      throws IOException {
    assertThat(files(JAR).keySet())
        .contains("com/sun/glass/ui/" + glass + ".class", "com/sun/prism/" + prism + ".class");
    try (ZipFile zip = new ZipFile(JAR.toFile())) {
      for (String library : List.of("glass", "javafx_font", "prism_sw", "prism_" + graphics)) {
        ZipEntry entry =
            zip.getEntry("timeslice/natives/" + platform + "/" + name.formatted(library));
        assertThat(entry).as(library).isNotNull();
        ByteBuffer header =
            ByteBuffer.wrap(zip.getInputStream(entry).readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN);
        // A DLL says at 60 where its real header is.
        assertThat((int) header.getChar(at < 0 ? header.getInt(60) + 4 : at)).isEqualTo(processor);
      }
    }
  }

  @Test
  void noNativeLibraryLiesWhereJavaFxWouldTakeItUnasked() throws IOException {
    assertThat(files(JAR).keySet())
        .filteredOn(name -> name.matches(".*\\.(dll|dylib|so)"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("timeslice/natives/"));
  }

  @Test
  void itKeepsEveryLicenceFileThatALibraryShips() throws IOException {
    Map<String, Long> kept = files(JAR);
    List<String> shipped = new ArrayList<>();
    for (Path library : libraries()) {
      files(library)
          .forEach(
              (name, checksum) -> {
                if (name.matches(
                    "(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying|legal|\\bOFL\\b).*")) {
                  String copy = "META-INF/licenses/" + artifact(library) + "/" + name;
                  assertThat(kept.get(copy)).as(copy).isEqualTo(checksum);
                  shipped.add(copy);
                }
              });
    }
    assertThat(shipped).isNotEmpty();
  }

  @Test
  void itKeepsEveryBsdOrMitNoticeInALibrarysSources() throws IOException {
    List<String> withNotices = new ArrayList<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of("target/library-sources"))) {
      for (Path sources : jars) {
        String library = sources.getFileName().toString().replace("-sources.jar", "");
        Set<String> wanted = notices(sources, "");
        assertThat(notices(JAR, "META-INF/licenses/" + library + "-sources/"))
            .as(library)
            .containsAll(wanted);
        if (!wanted.isEmpty()) {
          withNotices.add(library);
        }
      }
    }
    // The manual names these, and says that the others have none.
    assertThat(withNotices).containsExactlyInAnyOrder("controlsfx", "atlantafx-base");
  }

  /** Each whole notice in a folder of a jar, as its words alone: without years, or layout. */
  private static Set<String> notices(Path jar, String folder) throws IOException {
    Pattern notice =
        Pattern.compile(
            "copyright .{0,200}?(redistribution and use .*? such damage"
                + "|permission is hereby granted .*? dealings in the software)");
    Set<String> notices = new HashSet<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith(folder)) {
          String words =
              new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1)
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("<[a-z/]+>", " ")
                  .replaceAll("[^a-z]+", " ");
          notice.matcher(words).results().map(MatchResult::group).forEach(notices::add);
        }
      }
    }
    return notices;
  }

  @Test
  void everyLibraryIsCreditedInAboutAndInTheManual() throws IOException {
    String works = Credit.all().stream().map(Credit::works).collect(Collectors.joining(", "));
    for (Path library : libraries()) {
      assertThat(works).containsIgnoringCase(artifact(library).split("[-_]")[0]);
    }
    for (Credit credit : Credit.all()) {
      assertThat(Files.readString(Path.of("docs/installing.md")))
          .contains(
              "| %s | [%s](%s) |".formatted(credit.works(), credit.licence(), credit.address()));
    }
  }
}
