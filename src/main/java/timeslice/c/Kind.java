package timeslice.c;

/** The kinds of value, with their sizes on x86-64 Linux. Integers stand in the order of rank. */
enum Kind {
  BOOL("bool", 1),
  CHAR("char", 1),
  UNSIGNED_CHAR("unsigned char", 1),
  SHORT("short", 2),
  UNSIGNED_SHORT("unsigned short", 2),
  INT("int", 4),
  UNSIGNED_INT("unsigned int", 4),
  LONG("long", 8),
  UNSIGNED_LONG("unsigned long", 8),
  POINTER("pointer", 8),
  ARRAY("array", 8),
  STREAM("FILE *", 8),
  VOID("void", 1);

  final String spelling;
  final int size;

  Kind(String spelling, int size) {
    this.spelling = spelling;
    this.size = size;
  }

  boolean isInteger() {
    return compareTo(UNSIGNED_LONG) <= 0;
  }

  /** Converts to this kind. Every value is held in a long, extended as its kind's sign says. */
  long wrap(long value) {
    return switch (this) {
      case BOOL -> value == 0 ? 0 : 1;
      case CHAR -> (byte) value;
      case UNSIGNED_CHAR -> value & 0xFF;
      case SHORT -> (short) value;
      case UNSIGNED_SHORT -> value & 0xFFFF;
      case INT -> (int) value;
      case UNSIGNED_INT -> value & 0xFFFF_FFFFL;
      default -> value;
    };
  }

  /** C's integer promotion. */
  Kind promoted() {
    return compareTo(INT) < 0 ? INT : this;
  }

  /** C's usual arithmetic conversions. */
  Kind commonWith(Kind other) {
    return (compareTo(other) > 0 ? this : other).promoted();
  }
}
