package timeslice.c;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A C type.
 *
 * @param target what a pointer points to, or an array holds
 * @param length of an array; 0 until it is known
 */
record Type(Kind kind, boolean readOnly, @Nullable Type target, int length) {
  static final Type VOID = of(Kind.VOID);
  static final Type CHAR = of(Kind.CHAR);
  static final Type INT = of(Kind.INT);
  static final Type LONG = of(Kind.LONG);
  static final Type SIZE = of(Kind.UNSIGNED_LONG);
  static final Type STREAM = of(Kind.STREAM);
  static final Type STRING = CHAR.pointer();
  static final Type NULL = VOID.pointer();

  static Type of(Kind kind) {
    return new Type(kind, false, null, 0);
  }

  Type pointer() {
    return new Type(Kind.POINTER, false, this, 0);
  }

  Type array(int elements) {
    return new Type(Kind.ARRAY, false, this, elements);
  }

  Type asConst() {
    return new Type(kind, true, target, length);
  }

  Type element() {
    return requireNonNull(target);
  }

  boolean isInteger() {
    return kind.isInteger();
  }

  boolean isArray() {
    return kind == Kind.ARRAY;
  }

  boolean isVoid() {
    return kind == Kind.VOID;
  }

  boolean isCharacter() {
    return kind == Kind.CHAR || kind == Kind.UNSIGNED_CHAR;
  }

  /** Whether its value is an address: an array stands for the address of its first element. */
  boolean isAddress() {
    return target != null;
  }

  boolean isString() {
    return isAddress() && element().isCharacter();
  }

  /** Whether both are addresses of the same sort of element, sign and const aside. */
  boolean pointsLike(Type other) {
    if (!isAddress() || !other.isAddress()) {
      return false;
    }
    Type mine = element();
    Type theirs = other.element();
    return mine.kind == theirs.kind || (mine.isCharacter() && theirs.isCharacter());
  }

  /** The type of its value in an expression. */
  Type decayed() {
    return isArray() ? element().pointer() : this;
  }

  long size() {
    return isArray() ? length * element().size() : kind.size;
  }

  /** As C writes it. */
  String spelling() {
    return switch (kind) {
      case ARRAY -> element().spelling() + "[" + length + "]";
      case POINTER -> element().spelling() + (element().isAddress() ? "*" : " *");
      default -> (readOnly ? "const " : "") + kind.spelling;
    };
  }
}
