package timeslice.c.json;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One JSON value. */
public final class JsonItem {
  /** The types, in the order of json-c's {@code enum json_type}. */
  public enum JsonType {
    NULL,
    BOOLEAN,
    DOUBLE,
    INT,
    OBJECT,
    ARRAY,
    STRING
  }

  public static final JsonItem NULL = new JsonItem(JsonType.NULL, "null");

  public final JsonType type;

  /** The bytes of a string, or how any other simple value is printed. */
  public final String text;

  public final List<JsonItem> elements = new ArrayList<>();
  public final Map<String, JsonItem> members = new LinkedHashMap<>();

  JsonItem(JsonType type, String text) {
    this.type = type;
    this.text = text;
  }

  /** The value of an int or a boolean, and otherwise 0. */
  public BigInteger integer() {
    return switch (type) {
      case INT -> new BigInteger(text);
      case BOOLEAN -> text.equals("true") ? BigInteger.ONE : BigInteger.ZERO;
      default -> BigInteger.ZERO;
    };
  }

  /** The value of a number or a boolean, and otherwise 0. */
  public double real() {
    return type == JsonType.DOUBLE ? Double.parseDouble(text) : integer().doubleValue();
  }
}
