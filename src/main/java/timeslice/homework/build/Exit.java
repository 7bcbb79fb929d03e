package timeslice.homework.build;

import org.jspecify.annotations.Nullable;

/**
 * How a command ended.
 *
 * @param status 128 plus the number of the signal, if one ended it
 * @param output standard output and error together, a character for each byte
 * @param inspection null unless it ran on the machine
 */
public record Exit(
    int status,
    boolean outOfTime,
    boolean flooded,
    String output,
    @Nullable Inspection inspection) {
  public Exit(int status, boolean outOfTime, boolean flooded, String output) {
    this(status, outOfTime, flooded, output, null);
  }
}
