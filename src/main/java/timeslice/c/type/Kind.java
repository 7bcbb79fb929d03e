package timeslice.c.type;

/** The kinds of type, with their sizes. The numeric kinds are in order of rank. */
public enum Kind {
  BOOL("bool", 1, false),
  CHAR("char", 1, true),
  SIGNED_CHAR("signed char", 1, true),
  UNSIGNED_CHAR("unsigned char", 1, false),
  SHORT("short", 2, true),
  UNSIGNED_SHORT("unsigned short", 2, false),
  INT("int", 4, true),
  UNSIGNED_INT("unsigned int", 4, false),
  LONG("long", 8, true),
  UNSIGNED_LONG("unsigned long", 8, false),
  LONG_LONG("long long", 8, true),
  UNSIGNED_LONG_LONG("unsigned long long", 8, false),
  FLOAT("float", 4, true),
  DOUBLE("double", 8, true),
  LONG_DOUBLE("long double", 16, true),
  POINTER("pointer", 8, false),
  ARRAY("array", 0, false),
  STRUCT("struct", 0, false),
  FUNCTION("function", 1, false),
  VOID("void", 1, false);

  private static final Kind[] ALL = values();

  public final int size;
  public final boolean signed;

  /** The bytes that hold its value. */
  public final int width;

  final String spelling;

  Kind(String spelling, int size, boolean signed) {
    this.spelling = spelling;
    this.size = size;
    this.signed = signed;
    this.width = Math.min(size, Long.BYTES);
  }

  public static Kind of(int ordinal) {
    return ALL[ordinal];
  }

  public boolean isInteger() {
    return ordinal() < FLOAT.ordinal();
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE || this == LONG_DOUBLE;
  }

  /** Cuts an integer to this kind. The result is a long, sign-extended if the kind is signed. */
  public long wrap(long value) {
    int unused = Long.SIZE - Byte.SIZE * width;
    return signed ? value << unused >> unused : value << unused >>> unused;
  }

  /** The value that these bits of memory stand for. A float is held as the bits of a double. */
  public long fromMemory(long bits) {
    return this == FLOAT
        ? Double.doubleToRawLongBits(Float.intBitsToFloat((int) bits))
        : wrap(bits);
  }

  public long toMemory(long value) {
    return this == FLOAT ? Float.floatToRawIntBits((float) Double.longBitsToDouble(value)) : value;
  }

  /** C's integer promotion. */
  public Kind promoted() {
    return compareTo(INT) < 0 ? INT : this;
  }

  /** C's usual arithmetic conversions. */
  public Kind commonWith(Kind other) {
    Kind higher = compareTo(other) > 0 ? this : other;
    boolean tooNarrow = higher == LONG_LONG && (this == UNSIGNED_LONG || other == UNSIGNED_LONG);
    return tooNarrow ? UNSIGNED_LONG_LONG : higher.promoted();
  }
}
