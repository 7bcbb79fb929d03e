package timeslice.c;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a builtin, with what the compiler knows about it.
 *
 * @param number the first argument, if it is a constant integer
 * @param started the function in which a created thread starts, if its name is a literal
 */
record CallSite(
    Builtin builtin,
    List<Type> arguments,
    @Nullable Long number,
    @Nullable String started,
    boolean mayFault) {}
