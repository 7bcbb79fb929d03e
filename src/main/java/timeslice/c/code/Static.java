package timeslice.c.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.type.Type;

/**
 * Something with one address for a whole run: a variable, a string literal or a function.
 *
 * @param data its initial values; the rest is 0
 * @param literal the bytes of a string literal, which may not be changed
 * @param listed whether it is one of the source's variables outside all functions
 */
public record Static(
    String name,
    Type type,
    int size,
    List<Datum> data,
    @Nullable String literal,
    @Nullable Function function,
    boolean threadLocal,
    boolean listed) {
  /** An initial value of {@code bits} bits, which start at this bit of the byte at the offset. */
  public record Datum(int offset, int bit, int bits, long value) {}
}
