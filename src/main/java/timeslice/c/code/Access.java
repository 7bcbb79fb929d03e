package timeslice.c.code;

/** The ways in which memory is read or written. */
public enum Access {
  /** An access to a scalar by the user's own code. */
  PLAIN,
  /** An access by a supplied function, or to a whole struct. Some bytes may be uninitialised. */
  BULK,
  ATOMIC,
  /** The read of an atomic update. No other thread runs before the update's write. */
  HELD;

  private static final Access[] ALL = values();

  public static Access of(int ordinal) {
    return ALL[ordinal];
  }

  public boolean isAtomic() {
    return this == ATOMIC || this == HELD;
  }
}
