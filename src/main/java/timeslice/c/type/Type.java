package timeslice.c.type;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A C type. */
public final class Type {
  /** The length of an array that has none yet, or has one only at run time. */
  public static final int UNKNOWN = -1;

  private static final int MOST_TYPEDEFS = 8;

  public static final Type VOID = of(Kind.VOID);
  public static final Type CHAR = of(Kind.CHAR);
  public static final Type INT = of(Kind.INT);
  public static final Type LONG = of(Kind.LONG);
  public static final Type SIZE = of(Kind.UNSIGNED_LONG);
  public static final Type DOUBLE = of(Kind.DOUBLE);

  /**
   * What a function takes.
   *
   * @param prototyped false for {@code f()}, which says nothing of its parameters
   */
  public record Signature(List<Type> parameters, boolean variadic, boolean prototyped) {
    public static final Signature ANY = new Signature(List.of(), false, false);
  }

  private final Kind kind;
  private final @Nullable Type target;
  private boolean readOnly;
  private boolean atomic;
  private int length = UNKNOWN;
  private int sizeSlot = UNKNOWN;
  private @Nullable Struct struct;
  private Signature signature = Signature.ANY;

  /** The typedefs through which the source named it, with the one that it wrote first. */
  private List<String> typedefs = List.of();

  private Type(Kind kind, @Nullable Type target) {
    this.kind = kind;
    this.target = target;
  }

  public static Type of(Kind kind) {
    return new Type(kind, null);
  }

  public static Type of(Struct struct) {
    Type type = of(Kind.STRUCT);
    type.struct = struct;
    return type;
  }

  public Type pointer() {
    return new Type(Kind.POINTER, this);
  }

  public Type array(int elements) {
    Type type = new Type(Kind.ARRAY, this);
    type.length = elements;
    return type;
  }

  /** A variable-length array, whose size in bytes is in this slot of the frame. */
  public Type variableArray(int slot) {
    Type type = array(UNKNOWN);
    type.sizeSlot = slot;
    return type;
  }

  public Type function(Signature takes) {
    Type type = new Type(Kind.FUNCTION, this);
    type.signature = takes;
    return type;
  }

  /** With just these qualifiers. Those of an array belong to its elements. */
  public Type qualified(boolean isConst, boolean isAtomic) {
    if (isConst == readOnly && isAtomic == atomic) {
      return this;
    }
    Type type = copy(isArray() ? target().qualified(isConst, isAtomic) : target);
    type.readOnly = isConst;
    type.atomic = isAtomic;
    return type;
  }

  /** The same type, which remembers that the source wrote this typedef's name for it. */
  public Type writtenAs(String typedef) {
    Type type = copy(target);
    type.typedefs =
        Stream.concat(Stream.of(typedef), typedefs.stream()).limit(MOST_TYPEDEFS).toList();
    return type;
  }

  /** Whether it was written as this typedef, or as another typedef of that. */
  public boolean isWrittenAs(String typedef) {
    return typedefs.contains(typedef);
  }

  private Type copy(@Nullable Type newTarget) {
    Type type = new Type(kind, newTarget);
    type.readOnly = readOnly;
    type.atomic = atomic;
    type.length = length;
    type.sizeSlot = sizeSlot;
    type.struct = struct;
    type.signature = signature;
    type.typedefs = typedefs;
    return type;
  }

  /** The type of its value in an expression. */
  public Type decayed() {
    if (isArray()) {
      return target().pointer();
    }
    return isFunction() ? pointer() : qualified(false, false);
  }

  public Kind kind() {
    return kind;
  }

  /** What a pointer points to, an array holds or a function returns. */
  public Type target() {
    return requireNonNull(target);
  }

  public Struct struct() {
    return requireNonNull(struct);
  }

  public Signature signature() {
    return signature;
  }

  public int length() {
    return length;
  }

  public int sizeSlot() {
    return sizeSlot;
  }

  public boolean isConst() {
    return readOnly;
  }

  public boolean isAtomic() {
    return atomic;
  }

  public boolean isInteger() {
    return kind.isInteger();
  }

  public boolean isNumber() {
    return kind.isInteger() || kind.isFloating();
  }

  public boolean isScalar() {
    return isNumber() || isPointer();
  }

  public boolean isPointer() {
    return kind == Kind.POINTER;
  }

  public boolean isArray() {
    return kind == Kind.ARRAY;
  }

  public boolean isVariableArray() {
    return sizeSlot != UNKNOWN;
  }

  public boolean isStruct() {
    return kind == Kind.STRUCT;
  }

  public boolean isFunction() {
    return kind == Kind.FUNCTION;
  }

  public boolean isVoid() {
    return kind == Kind.VOID;
  }

  public boolean isCharacter() {
    return isInteger() && kind.size == 1 && kind != Kind.BOOL;
  }

  public boolean isString() {
    return (isPointer() || isArray()) && target().isCharacter();
  }

  /** Whether the type's size is known, at least at run time. */
  public boolean isComplete() {
    return isArray() ? length != UNKNOWN || isVariableArray() : struct == null || struct.complete;
  }

  public long size() {
    if (isArray()) {
      return Math.max(0, length) * target().size();
    }
    return struct == null ? kind.size : struct.size();
  }

  public int alignment() {
    if (isArray()) {
      return target().alignment();
    }
    return struct == null ? kind.size : struct.alignment;
  }

  /** Whether the types are compatible in C, ignoring the outermost qualifiers. */
  public boolean matches(Type other) {
    if (kind != other.kind || struct != other.struct) {
      return false;
    } else if (target == null) {
      return true;
    }
    boolean lengths = length == other.length || length == UNKNOWN || other.length == UNKNOWN;
    return lengths
        && target.readOnly == other.target().readOnly
        && target.matches(other.target())
        && takesTheSame(other.signature);
  }

  private boolean takesTheSame(Signature other) {
    if (!signature.prototyped() || !other.prototyped()) {
      return true;
    }
    List<Type> mine = signature.parameters();
    boolean same = mine.size() == other.parameters().size();
    for (int i = 0; same && i < mine.size(); i++) {
      same = mine.get(i).matches(other.parameters().get(i));
    }
    return same;
  }

  /** As C writes it. */
  public String spelling() {
    return around("", false);
  }

  /** As the source declared this name, such as {@code pthread_t p[2]}. */
  public String declaration(String name) {
    return around(name, true);
  }

  private String around(String inner, boolean asWritten) {
    if (asWritten && !typedefs.isEmpty()) {
      return (readOnly ? "const " : "") + typedefs.get(0) + (inner.isEmpty() ? "" : " ") + inner;
    }
    String grouped = inner.startsWith("*") ? "(" + inner + ")" : inner;
    return switch (kind) {
      case POINTER -> target().around("*" + inner, asWritten);
      case ARRAY -> target().around(grouped + "[" + (length < 0 ? "" : length) + "]", asWritten);
      case FUNCTION ->
          target().around(grouped + (signature.parameters().isEmpty() ? "()" : "(...)"), asWritten);
      default ->
          (readOnly ? "const " : "")
              + (atomic && asWritten ? "_Atomic " : "")
              + (struct == null ? kind.spelling : struct.name())
              + (inner.isEmpty() || inner.startsWith("[") ? "" : " ")
              + inner;
    };
  }
}
