package timeslice.scenario.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.Proxy;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeSaveTest {
  private static final byte[] NEW = "the new text".getBytes(UTF_8);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    file = Files.writeString(folder.resolve("s.json"), "old");
  }

  private static String whyNotSaved(Path path) {
    return SafeSave.reason(
        catchThrowableOfType(IOException.class, () -> SafeSave.write(path, NEW)));
  }

  @Test
  void theFileIsAllOldUntilItIsAllNew() throws IOException {
    SafeSave.write(
        file,
        out -> {
          for (byte next : NEW) {
            out.write(next);
            assertThat(file).hasContent("old");
          }
        });
    assertThat(file).hasBinaryContent(NEW);
    assertThat(folder.toFile().list()).containsExactly("s.json");
  }

  @Test
  void aSaveThatFailsMidwayLeavesTheOldFileWholeAndNoLitter() {
    SafeSave.Content diskFillsUp =
        out -> {
          out.write(NEW, 0, 5);
          throw new IOException("No space left on device");
        };
    IOException failure =
        catchThrowableOfType(IOException.class, () -> SafeSave.write(file, diskFillsUp));
    assertThat(SafeSave.reason(failure)).isEqualTo("the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("s.json");
  }

  @Test
  void aNewFileIsMade() throws IOException {
    SafeSave.write(folder.resolve("new.json"), NEW);
    assertThat(folder.resolve("new.json")).hasBinaryContent(NEW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrw-rw-"})
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAreKept(String permissions) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    SafeSave.write(file, NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(permissions);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aChainOfSymbolicLinksIsFollowedAndKept() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path first = Files.createSymbolicLink(inner.resolve("first"), Path.of("../s.json"));
    Path second = Files.createSymbolicLink(folder.resolve("second"), first);
    SafeSave.write(second, NEW);
    assertThat(file).hasBinaryContent(NEW);
    assertThat(first).isSymbolicLink();
    assertThat(second).isSymbolicLink();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkToAFileThatIsNotThereYetMakesIt() throws IOException {
    SafeSave.write(Files.createSymbolicLink(folder.resolve("link"), Path.of("later")), NEW);
    assertThat(folder.resolve("later")).hasBinaryContent(NEW);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLoopOfLinksIsRefused() throws IOException {
    assertThat(whyNotSaved(Files.createSymbolicLink(folder.resolve("a"), Path.of("a"))))
        .isEqualTo("its symbolic links form a loop");
  }

  @Test
  void aWindowsReparsePointIsNotTakenForADevice() {
    BasicFileAttributes inOneDrive =
        (BasicFileAttributes)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {DosFileAttributes.class},
                (self, method, arguments) -> method.getName().equals("isOther"));
    assertThat(SafeSave.isDeviceOrPipe(inOneDrive)).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsWrittenToAndStaysAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    try (RandomAccessFile reader = new RandomAccessFile(pipe.toFile(), "rw")) {
      SafeSave.write(pipe, NEW);
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.read()).isEqualTo(NEW[0]);
    }
  }

  @Test
  void aReadOnlyFileIsLeftAlone() {
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThat(whyNotSaved(file)).isEqualTo("the file is read-only");
    assertThat(file).hasContent("old");
  }

  @Test
  void aFailureIsGivenInPlainWords() {
    assertThat(whyNotSaved(folder)).isEqualTo("it is a folder");
    assertThat(whyNotSaved(folder.resolve("none/s.json"))).isEqualTo("the folder does not exist");
    assertThat(whyNotSaved(file.resolve("s.json"))).isEqualTo("the folder does not exist");
    assertThat(SafeSave.reason(new AccessDeniedException("s"))).isEqualTo("permission denied");
  }
}
