package timeslice.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Draft;

/** Opens the window. The command line knows nothing more about it. */
@FunctionalInterface
public interface Desktop {
  /**
   * Returns null after the window has been closed. If it cannot open, returns the reason.
   *
   * @param file the scenario, or the first C file
   * @param program a scenario with the C files and program options that were typed; null if none
   *     were
   */
  @Nullable String open(@Nullable Path file, @Nullable Draft program);
}
