package timeslice.c.type;

/**
 * A member of a struct or union.
 *
 * @param name empty for an anonymous struct or union
 * @param bit where a bit-field starts in the byte at the offset
 * @param bits the width of a bit-field; 0 for any other member
 */
public record Field(String name, Type type, int offset, int bit, int bits) {
  /** A whole variable, or an element of an array. */
  public static Field unnamed(Type type, int offset) {
    return new Field("", type, offset, 0, 0);
  }

  public boolean isBitField() {
    return bits > 0;
  }

  public Field movedBy(int bytes) {
    return new Field(name, type, offset + bytes, bit, bits);
  }

  /** How many bytes it touches. */
  public long size() {
    return isBitField() ? (bit + bits + Byte.SIZE - 1) / Byte.SIZE : type.size();
  }
}
