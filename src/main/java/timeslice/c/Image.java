package timeslice.c;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled library: its code, and the data that each run starts with. */
record Image(
    List<Instruction> code,
    List<Function> functions,
    List<CallSite> callSites,
    List<Global> globals,
    List<StaticArray> arrays,
    long globalBytes) {

  /**
   * A variable that lives as long as the run.
   *
   * @param fileScope false for a static local
   */
  record Global(Symbol.Storage variable, long initial, boolean fileScope) {}

  /**
   * A global array, or a string literal.
   *
   * @param initial its first elements; the rest are 0
   * @param literal the bytes of a string literal, which may not be changed
   */
  record StaticArray(String name, Type type, List<Long> initial, @Nullable String literal) {}
}
