package timeslice.kernel.event;

/** A line of a program's source, counted from 1. */
public record SourceLine(String file, int line) {
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
