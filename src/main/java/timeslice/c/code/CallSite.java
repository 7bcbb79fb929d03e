package timeslice.c.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.type.Type;

/**
 * A call, with what the compiler knows about it.
 *
 * @param callee null if it is called through a pointer
 * @param number the first argument, if it is a constant
 * @param started the second argument, if it is a string literal
 * @param owner the pointer that the result is assigned to, if any
 */
public record CallSite(
    @Nullable Function callee,
    List<Type> arguments,
    @Nullable Long number,
    @Nullable String started,
    @Nullable Owner owner) {
  /** A pointer, which gives the memory from malloc its name and its type. */
  public record Owner(String name, Type pointee, boolean local) {}
}
