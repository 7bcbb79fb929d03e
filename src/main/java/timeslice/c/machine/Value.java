package timeslice.c.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.code.Static;
import timeslice.c.lex.Literals;
import timeslice.c.type.Address;
import timeslice.c.type.Field;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/** A variable or a part of one, as a debugger sees it. It changes nothing, and never faults. */
public final class Value {
  private static final int MOST_ELEMENTS = 16;
  private static final int MOST_CHARACTERS = 60;
  private static final int MOST_PARTS = 1000;
  private static final int DEEPEST = 2;

  private final Memory memory;
  private final Field field;

  /** The value's address; for a variable in a slot, the value itself. */
  private final long where;

  private final Location.@Nullable Slot slot;

  /** Has words for values whose bits would tell nothing, such as a thread's handle or a lock. */
  @FunctionalInterface
  public interface Describer {
    Describer NONE = value -> null;

    /** Null for any other value. */
    @Nullable String describe(Value value);
  }

  private Value(Memory memory, Field field, long where, Location.@Nullable Slot slot) {
    this.memory = memory;
    this.field = field;
    this.where = where;
    this.slot = slot;
  }

  public static Value at(Memory memory, String name, Type type, long address) {
    return new Value(memory, new Field(name, type, 0, 0, 0), address, null);
  }

  /** The variables outside all functions, in source order. */
  public static List<Value> globals(Image image, Memory memory, @Nullable CallStack thread) {
    List<Value> globals = new ArrayList<>();
    for (int number = 1; number <= image.statics.size(); number++) {
      Static each = image.statics.get(number - 1);
      if (each.listed() && (thread != null || !each.threadLocal())) {
        globals.add(
            at(
                memory,
                each.name(),
                each.type(),
                thread == null ? Address.ofBlock(number) : thread.addressOfStatic(number)));
      }
    }
    return globals;
  }

  /** The variables that are in scope at the frame's current instruction. */
  public static List<Value> locals(Memory memory, CallStack thread, Frame frame) {
    NavigableMap<Long, Function.Visible> inOrder = new TreeMap<>();
    for (Function.Visible variable : frame.function.variables) {
      if (variable.isInScopeAt(frame.address()) && !variable.name().startsWith("__")) {
        // If two scopes begin together, the one that ends later is the outer one.
        long order = ((long) variable.from() << Integer.SIZE) - ((long) variable.to() << Byte.SIZE);
        while (inOrder.putIfAbsent(order, variable) != null) {
          order++;
        }
      }
    }
    // An inner variable comes later, and so hides an outer one of the same name.
    Map<String, Value> visible = new LinkedHashMap<>();
    for (Function.Visible variable : inOrder.values()) {
      long where =
          variable.home() == Function.Home.STATIC
              ? thread.addressOfStatic(variable.index())
              : frame.slots[variable.index()];
      visible.put(
          variable.name(),
          new Value(
              memory,
              new Field(variable.name(), variable.type(), 0, 0, 0),
              where,
              variable.home() == Function.Home.SLOT
                  ? new Location.Slot(frame.space.id, frame.depth, variable)
                  : null));
    }
    return new ArrayList<>(visible.values());
  }

  public String name() {
    return field.name();
  }

  public Location location() {
    // An array's length may be known only to its block.
    long size = field.size() > 0 ? field.size() : Math.max(1, bytesFrom(where));
    return slot != null ? slot : new Location.Bytes(where, size);
  }

  public Type cType() {
    return field.type();
  }

  /** Where a struct or an array is. */
  public long address() {
    return where;
  }

  public String type() {
    return field.type().spelling();
  }

  /** The value of a long array or string is cut short. */
  public String text() {
    return text(Describer.NONE);
  }

  public String text(Describer describer) {
    return text(0, describer);
  }

  private String text(int depth, Describer describer) {
    Type type = field.type();
    String words = describer.describe(this);
    if (words != null) {
      return words;
    } else if (type.isPointer() || type.isArray()) {
      return pointedTo(type.isArray() ? where : bits(), depth, describer);
    } else if (type.isStruct()) {
      return list(depth, describer);
    }
    long value = bits();
    return switch (type.kind()) {
      case BOOL -> value == 0 ? "false" : "true";
      case CHAR ->
          value >= ' ' && value <= '~' ? value + " '" + (char) value + "'" : Long.toString(value);
      case FLOAT -> Float.toString((float) Double.longBitsToDouble(value));
      case DOUBLE, LONG_DOUBLE -> Double.toString(Double.longBitsToDouble(value));
      default -> type.kind().signed ? Long.toString(value) : Long.toUnsignedString(value);
    };
  }

  /** The value of a number or a pointer. */
  public long bits() {
    Kind kind = field.type().kind();
    int width = field.isBitField() ? (int) field.size() : kind.width;
    Block block = memory.find(where);
    if (slot != null || block == null || bytesFrom(where) < width) {
      return slot != null ? where : 0;
    }
    long raw = block.get(Address.offset(where), width);
    if (!field.isBitField()) {
      return kind.fromMemory(raw);
    }
    long high = raw >>> field.bit() << -field.bits();
    return kind.signed ? high >> -field.bits() : high >>> -field.bits();
  }

  /** How many bytes can be read at the address; -1 if it points to nothing. */
  private int bytesFrom(long address) {
    Block block = memory.find(address);
    int offset = Address.offset(address);
    return block == null || !block.alive || offset < 0 || offset > block.size
        ? -1
        : block.size - offset;
  }

  private String pointedTo(long address, int depth, Describer describer) {
    Block block = memory.find(address);
    Type target = field.type().target();
    if (block == null || bytesFrom(address) < 0) {
      return address == 0
          ? "NULL"
          : Address.block(address) == 0 ? Long.toString(address) : "(invalid)";
    } else if (target.kind() == Kind.CHAR) {
      return string(block, Address.offset(address));
    } else if (field.type().isArray() || (target.isNumber() && block.type.isArray())) {
      return list(depth, describer);
    }
    String name =
        block.nameAt(Address.offset(address), target.isVoid() ? block.size : target.size());
    return block.origin == Block.Origin.HEAP ? "0x" + Long.toHexString(address) : "&" + name;
  }

  private String list(int depth, Describer describer) {
    if (depth > DEEPEST) {
      return "{...}";
    }
    List<String> shown = new ArrayList<>();
    int most = depth == 0 ? MOST_ELEMENTS : MOST_ELEMENTS / 4;
    for (Value part : parts(most + 1)) {
      String label = field.type().isStruct() && !part.name().isEmpty() ? part.name() + " = " : "";
      shown.add(shown.size() == most ? "..." : label + part.text(depth + 1, describer));
    }
    return "{" + String.join(", ", shown) + "}";
  }

  public boolean hasParts() {
    return !parts(1).isEmpty();
  }

  /** The members of a struct, the first 1,000 elements of an array, or what a pointer points to. */
  public List<Value> parts() {
    return parts(MOST_PARTS);
  }

  private List<Value> parts(int most) {
    Type type = field.type();
    List<Value> parts = new ArrayList<>();
    if (type.isStruct()) {
      for (Field member : type.struct().fields()) {
        if (parts.size() < most && !member.name().startsWith("__")) {
          parts.add(new Value(memory, member, where + member.offset(), null));
        }
      }
    } else if ((type.isArray() || type.isPointer())
        && !type.target().isFunction()
        && !type.target().isVoid()) {
      long address = type.isArray() ? where : bits();
      long size = type.target().size();
      long count = size == 0 ? 0 : Math.min(bytesFrom(address) / size, elements(address));
      if (count == 1 && type.isPointer()) {
        Value pointee = at(memory, "*" + name(), type.target(), address);
        return type.target().isStruct() ? pointee.parts(most) : List.of(pointee);
      }
      for (int i = 0; i < Math.min(count, most); i++) {
        parts.add(at(memory, "[" + i + "]", type.target(), address + i * size));
      }
    }
    return parts;
  }

  /** A pointer into an array of its own type shows the rest of it. Any other shows one element. */
  private long elements(long address) {
    Type type = field.type();
    if (type.isArray()) {
      return type.length() < 0 ? Long.MAX_VALUE : type.length();
    }
    Block block = memory.find(address);
    boolean inArray =
        block != null && block.type.isArray() && block.type.target().size() == type.target().size();
    return inArray ? Long.MAX_VALUE : 1;
  }

  private String string(Block block, int start) {
    long end = field.type().length() < 0 ? block.size : Math.min(block.size, start + field.size());
    StringBuilder bytes = new StringBuilder();
    for (int at = start; at < end && (byte) block.get(at, 1) != 0; at++) {
      if (at - start == MOST_CHARACTERS) {
        return '"' + Literals.decode(bytes.toString()) + "\"...";
      }
      bytes.append(escape((char) (block.get(at, 1) & 0xFF)));
    }
    return '"' + Literals.decode(bytes.toString()) + '"';
  }

  private static String escape(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      case '"', '\\' -> "\\" + c;
      default ->
          c < ' ' || c == 0x7F
              ? "\\" + Integer.toOctalString(0x200 + c).substring(1)
              : String.valueOf(c);
    };
  }
}
