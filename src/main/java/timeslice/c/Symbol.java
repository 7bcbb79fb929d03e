package timeslice.c;

import org.jspecify.annotations.Nullable;

/** What a name stands for. */
sealed interface Symbol permits Symbol.Constant, Symbol.Alias, Symbol.Storage, Function {
  /** An enumerator, or a name such as NULL. */
  record Constant(Type type, long value) implements Symbol {}

  /** A typedef, or the tag of an enum. */
  record Alias(Type type) implements Symbol {}

  /**
   * A variable. The slot of an array holds its address.
   *
   * @param global whether the slot is among the globals, as a static local's is, or in a frame
   * @param fixed what the slot always holds, if the compiler knows
   */
  record Storage(String name, Type type, boolean global, int slot, @Nullable Long fixed)
      implements Symbol {}
}
