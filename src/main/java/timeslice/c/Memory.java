package timeslice.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The globals and arrays of one run, and the account of the memory that its threads use. */
final class Memory {
  private final List<Image.StaticArray> blueprints;
  private final @Nullable CArray[] statics;
  private final Map<Long, CArray> locals = new HashMap<>();
  private final long[] globals;
  private long lastNumber;
  private long used;
  private long changes;

  Memory(Image image) {
    blueprints = image.arrays();
    statics = new CArray[blueprints.size()];
    lastNumber = statics.length;
    globals = new long[image.globals().size()];
    for (int i = 0; i < globals.length; i++) {
      globals[i] = image.globals().get(i).initial();
    }
    used = image.globalBytes();
  }

  /** Counts all that the threads have changed, but for their own frames and the state of rand. */
  long changes() {
    return changes;
  }

  /** For a change outside this memory: on the console, in the kernel or of a setting. */
  void noteChange() {
    changes++;
  }

  boolean hasRoomFor(long bytes) {
    return used + bytes <= Bounds.MEMORY;
  }

  /** Adds bytes to the account; a negative number gives them back. */
  void charge(long bytes) {
    used += bytes;
  }

  long global(int slot) {
    return globals[slot];
  }

  void setGlobal(int slot, long value) {
    if (globals[slot] != value) {
      globals[slot] = value;
      changes++;
    }
  }

  /** Makes a local array. It gets a fresh number, so that a pointer to a dead one is found out. */
  long allocate(Symbol.Storage variable) {
    do {
      lastNumber = lastNumber == Address.LAST_ARRAY ? statics.length + 1 : lastNumber + 1;
    } while (locals.containsKey(lastNumber));
    locals.put(lastNumber, new CArray(variable.name(), variable.type(), false));
    return Address.ofArray(lastNumber);
  }

  void free(long address) {
    locals.remove(Address.array(address));
  }

  long load(long address, Kind kind) {
    return holding(address, kind).get(Address.offset(address), kind);
  }

  void store(long address, Kind kind, long value) {
    CArray array = holding(address, kind);
    int offset = Address.offset(address);
    if (array.literal) {
      throw new Fault("a string literal cannot be changed; copy it into a char array first");
    } else if (array.get(offset, kind) != kind.wrap(value)) {
      array.set(offset, kind, value);
      changes++;
    }
  }

  void copy(long to, long from, int bytes) {
    for (int i = 0; i < bytes; i++) {
      store(to + i, Kind.CHAR, load(from + i, Kind.CHAR));
    }
  }

  /** Returns the size of the array. */
  int clear(long address) {
    CArray array = array(address);
    array.clear();
    changes++;
    return array.size;
  }

  /** The address that lies this many elements on. */
  long offset(long address, Kind kind, long count) {
    long start = Address.offset(address) / kind.size;
    long farthest = Address.FARTHEST / kind.size;
    if (count > farthest - start || count < -farthest - start) {
      throw array(address).outOfRange(start + count);
    }
    return address + count * kind.size;
  }

  long distance(long to, long from, Kind kind) {
    if (Address.array(to) != Address.array(from)) {
      throw new Fault("these pointers are in different arrays, so they cannot be subtracted");
    }
    return (to - from) / kind.size;
  }

  /** The array that an address points into. */
  CArray array(long address) {
    CArray array = find(address);
    if (array != null) {
      return array;
    }
    throw new Fault(
        Address.array(address) == 0
            ? "this string or array is NULL; give it a value first"
            : "this points to a local array of a function that has returned; make that array"
                + " static");
  }

  /** Null for NULL, and for an array that is gone. */
  @Nullable CArray find(long address) {
    long number = Address.array(address);
    if (number == 0 || number > statics.length) {
      return locals.get(number);
    }
    int index = (int) number - 1;
    if (statics[index] == null) {
      statics[index] = build(blueprints.get(index));
    }
    return statics[index];
  }

  private CArray holding(long address, Kind kind) {
    CArray array = array(address);
    int offset = Address.offset(address);
    if (offset < 0 || offset >= array.size) {
      throw array.outOfRange(offset / kind.size);
    }
    return array;
  }

  private static CArray build(Image.StaticArray blueprint) {
    String literal = blueprint.literal();
    CArray array = new CArray(blueprint.name(), blueprint.type(), literal != null);
    Kind kind = blueprint.type().element().kind();
    int count = literal != null ? literal.length() : blueprint.initial().size();
    for (int i = 0; i < count; i++) {
      array.set(
          i * kind.size, kind, literal != null ? literal.charAt(i) : blueprint.initial().get(i));
    }
    return array;
  }

  long used() {
    return used;
  }
}
