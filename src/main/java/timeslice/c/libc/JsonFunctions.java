package timeslice.c.libc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import timeslice.c.json.JsonItem;
import timeslice.c.json.JsonItem.JsonType;
import timeslice.c.json.JsonPrinter;
import timeslice.c.json.Tokener;
import timeslice.c.lex.Bounds;
import timeslice.c.libc.JsonHeap.JsonMember;
import timeslice.c.libc.JsonHeap.JsonObject;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** json-c's functions for reading. */
final class JsonFunctions {
  private JsonFunctions() {}

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "json_object_from_file" -> Row.of(Footprint.STREAMS, JsonFunctions::fromFile);
      case "json_object_from_fd" -> Row.of(Footprint.STREAMS, JsonFunctions::fromDescriptor);
      case "json_util_get_last_err" ->
          Row.of(Footprint.STREAMS, (caller, call) -> lastError(caller.libc().json, call));
      case "json_tokener_parse", "json_tokener_parse_verbose" -> of(JsonFunctions::parse);
      case "json_tokener_new" -> of((heap, call) -> heap.addTokener(call, Tokener.USUAL_DEPTH));
      case "json_tokener_new_ex" -> of((heap, call) -> heap.addTokener(call, call.integer(0)));
      case "json_tokener_free" -> of((heap, call) -> Heap.free(call, call.argument(0)));
      case "json_tokener_reset" -> changing((tokener, call) -> tokener.reset());
      case "json_tokener_set_flags" ->
          changing((tokener, call) -> tokener.strict = (call.integer(1) & 1) != 0);
      case "json_tokener_parse_ex" -> of(JsonFunctions::parsePiece);
      case "json_tokener_get_error" -> of((heap, call) -> heap.tokener(call).verdict().ordinal());
      case "json_tokener_get_parse_end" -> of((heap, call) -> heap.tokener(call).end());
      case "json_tokener_error_desc" -> of(JsonFunctions::describeError);
      case "json_type_to_name" -> of(JsonFunctions::nameType);
      case "json_object_get" -> of(JsonFunctions::retain);
      case "json_object_put" -> of((heap, call) -> heap.count(call, call.argument(0), -1) ? 1 : 0);
      case "json_object_to_json_string" ->
          of((heap, call) -> print(heap, call, JsonPrinter.SPACED));
      case "json_object_to_json_string_ext" ->
          of((heap, call) -> print(heap, call, call.integer(1)));
      case "json_object_get_string" -> of(JsonFunctions::string);
      case "__json_next" -> of((heap, call) -> heap.member(call).nextKey());
      case "__json_value" -> of((heap, call) -> heap.member(call).value());
      default -> {
        Row.Body<JsonObject> body = question(name);
        yield of((heap, call) -> body.run(heap.object(call, call.argument(0)), call));
      }
    };
  }

  /** The functions that only look at the object that is their first argument. */
  private static Row.Body<JsonObject> question(String name) {
    return switch (name) {
      case "json_object_get_type" -> (object, call) -> object.item.type.ordinal();
      case "json_object_is_type" ->
          (object, call) -> object.item.type.ordinal() == call.integer(1) ? 1 : 0;
      case "json_object_get_boolean" ->
          (object, call) -> object.item.real() != 0 || stringLength(object) > 0 ? 1 : 0;
      case "json_object_get_int" ->
          (object, call) -> within(integer(object.item), Integer.MIN_VALUE, Integer.MAX_VALUE);
      case "json_object_get_int64" ->
          (object, call) -> within(integer(object.item), Long.MIN_VALUE, Long.MAX_VALUE);
      case "json_object_get_uint64" -> (object, call) -> unsigned(object.item);
      case "json_object_get_double" ->
          (object, call) -> Double.doubleToRawLongBits(real(object.item));
      case "json_object_get_string_len" -> (object, call) -> stringLength(object);
      case "json_object_object_get", "json_object_object_get_ex" -> JsonFunctions::member;
      case "json_object_object_length" ->
          (object, call) -> require(object, JsonType.OBJECT, call.name()).members.size();
      case "__json_first" ->
          (object, call) -> require(object, JsonType.OBJECT, "a loop over members").firstKey;
      case "json_object_array_length" ->
          (object, call) -> require(object, JsonType.ARRAY, call.name()).children.size();
      case "json_object_array_get_idx" -> JsonFunctions::element;
      default -> throw Row.missing(name);
    };
  }

  private static Row<Libc.Caller> of(Row.Body<JsonHeap> body) {
    return Row.of(Footprint.MEMORY, (caller, call) -> body.run(caller.libc().json, call));
  }

  private static Row<Libc.Caller> changing(Row.Action<Tokener> action) {
    return Row.doing(
        Footprint.MEMORY, (caller, call) -> action.run(change(caller.libc().json, call), call));
  }

  /** Writes to the tokener's block, so that other threads are seen to share it. */
  private static Tokener change(JsonHeap heap, Call call) {
    Tokener tokener = heap.tokener(call);
    call.memory.store(call.argument(0), Kind.INT, 0);
    call.memory.noteChange();
    return tokener;
  }

  private static long fromFile(Libc.Caller caller, Call call) {
    String name = Strings.argument(call, 0);
    StringBuilder bytes = caller.libc().streams().find(name);
    if (bytes == null) {
      call.fail(Errno.ENOENT);
      caller.libc().json.lastError =
          call.name() + ": error opening file " + name + ": " + Errno.text(Errno.ENOENT) + "\n";
      return 0;
    }
    return parseFile(caller.libc().json, call, bytes.toString());
  }

  private static long fromDescriptor(Libc.Caller caller, Call call) {
    Stream stream = caller.libc().streams().ofDescriptor(call.integer(0));
    call.memory.noteChange();
    if (stream == null) {
      call.fail(Errno.EBADF);
      return 0;
    }
    return parseFile(caller.libc().json, call, stream.take(Long.MAX_VALUE, Stream.EOF));
  }

  private static long parseFile(JsonHeap heap, Call call, String bytes) {
    Tokener tokener = new Tokener(Tokener.USUAL_DEPTH);
    long root = read(heap, call, tokener, bytes);
    if (root == 0) {
      heap.lastError = "json_tokener_parse_ex failed: " + tokener.verdict().words + "\n";
    }
    return root;
  }

  private static long lastError(JsonHeap heap, Call call) {
    return heap.lastError.isEmpty() ? 0 : heap.constant(call, heap.lastError);
  }

  private static long parse(JsonHeap heap, Call call) {
    Tokener tokener = new Tokener(Tokener.USUAL_DEPTH);
    long root = read(heap, call, tokener, Strings.argument(call, 0) + '\0');
    if (call.argument(1) != 0) {
      call.memory.store(call.argument(1), Kind.INT, tokener.verdict().ordinal());
    }
    return root;
  }

  private static long parsePiece(JsonHeap heap, Call call) {
    int most = call.integer(2) < 0 ? Integer.MAX_VALUE : call.integer(2);
    String piece = Strings.read(call, call.argument(1), most);
    return read(heap, call, change(heap, call), piece.length() < most ? piece + '\0' : piece);
  }

  private static long read(JsonHeap heap, Call call, Tokener tokener, String bytes) {
    Strings.requireShort(bytes.length());
    JsonItem item = tokener.read(bytes);
    Strings.requireShort(tokener.length());
    call.work += tokener.length();
    return heap.add(call, item);
  }

  private static long describeError(JsonHeap heap, Call call) {
    Tokener.Verdict[] all = Tokener.Verdict.values();
    int number = call.integer(0);
    return heap.constant(call, number >= 0 && number < all.length ? all[number].words : "unknown");
  }

  private static long nameType(JsonHeap heap, Call call) {
    JsonType[] all = JsonType.values();
    int number = call.integer(0);
    return number >= 0 && number < all.length ? heap.constant(call, nameOf(all[number])) : 0;
  }

  private static String nameOf(JsonType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  private static long retain(JsonHeap heap, Call call) {
    heap.count(call, call.argument(0), 1);
    return call.argument(0);
  }

  private static long print(JsonHeap heap, Call call, int flags) {
    JsonObject object = heap.object(call, call.argument(0));
    String bytes = JsonPrinter.print(object.item, flags, Bounds.TEXT);
    Strings.requireShort(bytes.length());
    return call.argument(0) == 0 ? heap.constant(call, bytes) : heap.print(call, object, bytes);
  }

  private static long string(JsonHeap heap, Call call) {
    JsonObject object = heap.object(call, call.argument(0));
    return object.item.type == JsonType.STRING || call.argument(0) == 0
        ? object.string
        : print(heap, call, JsonPrinter.SPACED);
  }

  private static int stringLength(JsonObject object) {
    return object.item.type == JsonType.STRING ? object.item.text.length() : 0;
  }

  private static long member(JsonObject object, Call call) {
    JsonMember member =
        object.members.isEmpty() ? null : object.members.get(Strings.argument(call, 1));
    long value = member == null ? 0 : member.value();
    if (call.argument(2) != 0) {
      call.memory.store(call.argument(2), Kind.POINTER, value);
    }
    return call.name().endsWith("_ex") ? (member == null ? 0 : 1) : value;
  }

  private static long element(JsonObject object, Call call) {
    int size = require(object, JsonType.ARRAY, call.name()).children.size();
    return call.argument(1) >= 0 && call.argument(1) < size
        ? object.children.get(call.integer(1))
        : 0;
  }

  /** The real library crashes or aborts on any other type. */
  private static JsonObject require(JsonObject object, JsonType type, String user) {
    if (object.item.type != type) {
      String given =
          object.item.type == JsonType.NULL
              ? "NULL; was the file read, and is the key spelled as it is there?"
              : "a JSON " + nameOf(object.item.type);
      throw new Fault(user + " needs a JSON " + nameOf(type) + ", but is given " + given);
    }
    return object;
  }

  private static BigInteger integer(JsonItem item) {
    if (item.type == JsonType.STRING) {
      return BigInteger.valueOf(reader(item).integer(10, true));
    } else if (item.type != JsonType.DOUBLE) {
      return item.integer();
    }
    // The processor turns NaN into the lowest integer.
    double real = Double.isNaN(item.real()) ? Double.NEGATIVE_INFINITY : item.real();
    return new BigDecimal(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, real)))
        .toBigInteger();
  }

  private static long within(BigInteger value, long least, long most) {
    return value.max(BigInteger.valueOf(least)).min(BigInteger.valueOf(most)).longValue();
  }

  private static long unsigned(JsonItem item) {
    BigInteger value = integer(item).max(BigInteger.ZERO);
    if (item.type == JsonType.STRING && value.signum() > 0) {
      return reader(item).integer(10, false);
    }
    return value.bitLength() > Long.SIZE ? -1 : value.longValue();
  }

  private static double real(JsonItem item) {
    if (item.type != JsonType.STRING) {
      return item.real();
    }
    NumberReader reader = reader(item);
    double value = reader.real(Kind.DOUBLE);
    return reader.end == item.text.length() && !(reader.outOfRange && Double.isInfinite(value))
        ? value
        : 0;
  }

  private static NumberReader reader(JsonItem item) {
    return new NumberReader(item.text);
  }
}
