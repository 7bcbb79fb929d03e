package timeslice.c.code;

/** The memory orders of C11. The ordinals are the values of gcc's {@code __ATOMIC_} macros. */
public enum MemoryOrder {
  RELAXED,
  /** Compilers treat it as ACQUIRE. */
  CONSUME,
  ACQUIRE,
  RELEASE,
  ACQ_REL,
  SEQ_CST;

  private static final MemoryOrder[] ALL = values();

  /** As in gcc, a number that is no order means SEQ_CST. */
  public static MemoryOrder of(long number) {
    return number >= 0 && number < ALL.length ? ALL[(int) number] : SEQ_CST;
  }

  public boolean acquires() {
    return this != RELAXED && this != RELEASE;
  }

  public boolean releases() {
    return compareTo(RELEASE) >= 0;
  }

  /** A load cannot release. As in gcc, an order that asks for that means SEQ_CST. */
  public MemoryOrder ofLoad() {
    return releases() ? SEQ_CST : this;
  }

  /** Likewise, a store cannot acquire. */
  public MemoryOrder ofStore() {
    return acquires() ? SEQ_CST : this;
  }
}
