package timeslice.ui.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostPlatformTest {
  private static final HostPlatform WINDOWS = new HostPlatform("Windows 11", "amd64");
  private static final HostPlatform MAC = new HostPlatform("Mac OS X", "aarch64");
  private static final HostPlatform LINUX = new HostPlatform("Linux", "amd64");

  @ParameterizedTest
  @CsvSource({
    "Windows 11, amd64, win",
    "Mac OS X, x86_64, mac",
    "Mac OS X, aarch64, mac-aarch64",
    "Linux, amd64, linux",
    "Linux, aarch64, linux-aarch64",
    "Windows 11, aarch64,",
    "Windows 10, x86,",
    "FreeBSD, aarch64,"
  })
  void eachHostGetsItsOwnLibrariesOrNone(String system, String processor, String platform) {
    assertThat(new HostPlatform(system, processor).platform()).isEqualTo(platform);
  }

  @Test
  void onlyLinuxIsToldOfGtk() {
    assertThat(LINUX.advice()).contains("GTK 3");
    assertThat(WINDOWS.advice() + MAC.advice()).doesNotContain("GTK", "apt");
    assertThat(new HostPlatform("Windows 11", "aarch64").advice())
        .endsWith("it needs a Java for x64");
  }

  @Test
  void allFilesIsSpeltAsEachSystemsDialogReadsIt() {
    assertThat(MAC.anyFilePattern()).isEqualTo("*.*");
    assertThat(LINUX.anyFilePattern()).isEqualTo("*");
  }

  @Test
  void theCacheIsWhereTheSystemKeepsIt() {
    Map<String, String> both = Map.of("LOCALAPPDATA", "local", "XDG_CACHE_HOME", "xdg");
    Path home = Path.of(System.getProperty("user.home"));
    assertThat(WINDOWS.cache(both)).isEqualTo(Path.of("local"));
    assertThat(LINUX.cache(both)).isEqualTo(Path.of("xdg"));
    assertThat(LINUX.cache(Map.of())).isEqualTo(home.resolve(".cache"));
    assertThat(MAC.cache(Map.of())).isEqualTo(home.resolve("Library/Caches"));
  }
}
