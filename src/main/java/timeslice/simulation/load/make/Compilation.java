package timeslice.simulation.load.make;

import java.nio.file.Path;
import java.util.List;

/**
 * One C file, and the options that the compiler gets for it.
 *
 * @param includes the folders of -I, in order
 * @param options the other options, such as -DSIZE=8 and -std=c99
 * @param inArchive whether it reaches the program as a member of a static library
 */
public record Compilation(Path file, List<Path> includes, List<String> options, boolean inArchive) {
  Compilation archived() {
    return new Compilation(file, includes, options, true);
  }
}
