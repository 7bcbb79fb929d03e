package timeslice.c.type;

/** Conversions between the kinds of scalar. Every scalar is held in a long. */
public final class Numbers {
  private static final double TWO_TO_THE_63 = 0x1p63;

  private Numbers() {}

  public static long real(Kind kind, double value) {
    return Double.doubleToRawLongBits(kind == Kind.FLOAT ? (float) value : value);
  }

  public static long convert(Kind from, Kind to, long value) {
    if (from.isFloating()) {
      return fromReal(to, Double.longBitsToDouble(value));
    } else if (to == Kind.BOOL) {
      return value == 0 ? 0 : 1;
    } else if (!to.isFloating()) {
      return to.wrap(value);
    }
    // Halving a huge unsigned number, but keeping its last bit, does not change how it rounds.
    boolean huge = !from.signed && value < 0;
    long part = huge ? (value >>> 1) | (value & 1) : value;
    double rounded = to == Kind.FLOAT ? (double) (float) part : (double) part;
    return real(to, huge ? 2 * rounded : rounded);
  }

  /** Whether a conversion leaves the long that holds the value as it is. */
  public static boolean keepsBits(Kind from, Kind to) {
    if (from == to) {
      return true;
    } else if (from.isFloating() || to.isFloating()) {
      return from.isFloating() && to.isFloating() && to != Kind.FLOAT;
    }
    return to.size == Long.BYTES || (to.size > from.size && (to.signed || !from.signed));
  }

  /** A value that does not fit becomes the lowest value, as on the processor. */
  private static long fromReal(Kind to, double value) {
    if (to.isFloating()) {
      return real(to, value);
    } else if (to == Kind.BOOL) {
      return value == 0 ? 0 : 1;
    } else if (to.promoted() == Kind.INT) {
      return to.wrap(Math.abs(value) < 0x1p31 ? (int) value : Integer.MIN_VALUE);
    } else if (!to.signed && to.size == Long.BYTES && value >= TWO_TO_THE_63) {
      return (long) (value - TWO_TO_THE_63) ^ Long.MIN_VALUE;
    }
    return to.wrap(Math.abs(value) < TWO_TO_THE_63 ? (long) value : Long.MIN_VALUE);
  }
}
