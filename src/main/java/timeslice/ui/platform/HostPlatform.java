package timeslice.ui.platform;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operating system and a processor, as Java names them, and what the window does about them. */
public record HostPlatform(String system, String processor) {
  public static HostPlatform current() {
    return new HostPlatform(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  public boolean isWindows() {
    return system.startsWith("Windows");
  }

  public boolean isMac() {
    return system.startsWith("Mac");
  }

  public boolean isLinux() {
    return system.startsWith("Linux");
  }

  /** JavaFX's name for this platform, or null if the jar has no libraries for it. */
  @Nullable String platform() {
    String family = isWindows() ? "win" : isMac() ? "mac" : isLinux() ? "linux" : null;
    return switch (processor) {
      case "amd64", "x86_64" -> family;
      case "aarch64" -> family == null || isWindows() ? null : family + "-aarch64";
      default -> null;
    };
  }

  /** Where a user's programs keep what they can make again. */
  Path cache(Map<String, String> environment) {
    String named = environment.getOrDefault(isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
    return named.isEmpty()
        ? Path.of(System.getProperty("user.home"), isMac() ? "Library/Caches" : ".cache")
        : Path.of(named);
  }

  /** macOS reads only a filter's extension, while GTK would hide a name that has no dot. */
  public String anyFilePattern() {
    return isLinux() ? "*" : "*.*";
  }

  /** What to tell a user for whom JavaFX did not start. */
  public String advice() {
    if (platform() == null) {
      String needed =
          isWindows() ? "a Java for x64" : "Windows on x64, or macOS or Linux on x64 or ARM64";
      return "the window cannot start on %s with a Java for %s; it needs %s"
          .formatted(system, processor, needed);
    }
    return isLinux()
        ? "the window cannot start: it needs GTK 3 (apt install libgtk-3-0)"
        : "the window cannot start; start it from a desktop, and not from a remote shell";
  }
}
