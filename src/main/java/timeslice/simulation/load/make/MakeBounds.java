package timeslice.simulation.load.make;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;

/**
 * How a makefile sees the disk. A listener may refuse a path by throwing.
 *
 * @param reads hears of each file before it is read
 * @param lists hears of each folder before it is listed
 * @param assumed absolute paths of files that count as existing
 */
public record MakeBounds(Consumer<Path> reads, Consumer<Path> lists, Set<Path> assumed) {
  public MakeBounds(Consumer<Path> reads) {
    this(reads, folder -> {}, Set.of());
  }
}
