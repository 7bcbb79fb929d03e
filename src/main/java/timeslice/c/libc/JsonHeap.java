package timeslice.c.libc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import timeslice.c.json.JsonItem;
import timeslice.c.json.Tokener;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.type.Address;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/**
 * json-c's objects in the memory of a run. Each object, key, string and tokener has a block of its
 * own, so a use after it was freed is a fault. An object's block holds its count of references.
 */
final class JsonHeap {
  /** A value, and the addresses of all that it owns. */
  static final class JsonObject {
    final JsonItem item;
    final List<Long> children = new ArrayList<>();
    final Map<String, JsonMember> members = new LinkedHashMap<>();
    long firstKey;

    /** The bytes of a string. */
    long string;

    /** The text that was last printed, and its address. */
    String printedText = "";

    long printed;

    JsonObject(JsonItem item) {
      this.item = item;
    }
  }

  /** A member of an object. The address of its key stands for it in a loop. */
  record JsonMember(long key, long value, long nextKey) {}

  /** An object's block is this large, so that the Java objects behind it are charged for. */
  private static final int OBJECT_BYTES = 400;

  /** What {@code json_util_get_last_err} tells. */
  String lastError = "";

  // An entry outlives its block's free, for a program that goes on after a memory error.
  private final Map<Block, Object> meanings = new WeakHashMap<>();
  private final Map<String, Long> constants = new HashMap<>();

  /** Puts a value in memory, and returns its address. JSON's null is NULL. */
  long add(Call call, JsonItem item) {
    if (item.type == JsonItem.JsonType.NULL) {
      return 0;
    }
    JsonObject object = new JsonObject(item);
    Block block = Heap.allocate(call, "a JSON object", Type.INT, OBJECT_BYTES);
    meanings.put(block, object);
    call.memory.store(block.address(), Kind.INT, 1);
    for (JsonItem element : item.elements) {
      object.children.add(add(call, element));
    }
    List<Map.Entry<String, JsonItem>> members = new ArrayList<>(item.members.entrySet());
    for (int i = members.size() - 1; i >= 0; i--) {
      Block key = text(call, "a JSON key", members.get(i).getKey());
      JsonMember member =
          new JsonMember(key.address(), add(call, members.get(i).getValue()), object.firstKey);
      meanings.put(key, member);
      object.members.put(members.get(i).getKey(), member);
      object.children.add(member.value());
      object.firstKey = member.key();
    }
    if (item.type == JsonItem.JsonType.STRING) {
      object.string = text(call, "a JSON string", item.text).address();
    }
    return block.address();
  }

  private static Block text(Call call, String name, String bytes) {
    Block block = Heap.allocate(call, name, Type.CHAR, bytes.length() + 1);
    Strings.write(call, block.address(), bytes);
    return block;
  }

  /** The address of a text that is never freed. */
  long constant(Call call, String bytes) {
    return constants.computeIfAbsent(bytes, key -> text(call, "a text of json-c", key).address());
  }

  /** Gives an object a new printed text, which lasts until it prints another. */
  long print(Call call, JsonObject object, String bytes) {
    if (!object.printedText.equals(bytes)) {
      Heap.free(call, object.printed);
      object.printed = text(call, "a JSON text", bytes).address();
      object.printedText = bytes;
    }
    return object.printed;
  }

  long addTokener(Call call, int depth) {
    Block block = Heap.allocate(call, "a JSON tokener", Type.INT, OBJECT_BYTES);
    meanings.put(block, new Tokener(depth));
    return block.address();
  }

  Tokener tokener(Call call) {
    return find(call, call.argument(0), Tokener.class, "tokener");
  }

  JsonMember member(Call call) {
    return find(call, call.argument(0), JsonMember.class, "member");
  }

  JsonObject object(Call call, long address) {
    return address == 0
        ? new JsonObject(JsonItem.NULL)
        : find(call, address, JsonObject.class, "object");
  }

  private <T> T find(Call call, long address, Class<T> sort, String word) {
    call.memory.load(address, Kind.CHAR);
    Object meaning = meanings.get(call.memory.find(address));
    if (!sort.isInstance(meaning) || Address.offset(address) != 0) {
      throw new Fault("json-c is given a pointer that points to no JSON " + word);
    }
    return sort.cast(meaning);
  }

  /** Changes the count of references. Returns whether that has freed the object. */
  boolean count(Call call, long address, int change) {
    if (address == 0) {
      return false;
    }
    JsonObject object = object(call, address);
    long references = call.memory.load(address, Kind.INT) + change;
    call.memory.store(address, Kind.INT, references);
    if (references != 0 || change > 0) {
      return false;
    }
    object.children.forEach(child -> count(call, child, -1));
    object.members.values().forEach(member -> Heap.free(call, member.key()));
    Heap.free(call, object.string);
    Heap.free(call, object.printed);
    Heap.free(call, address);
    return true;
  }
}
