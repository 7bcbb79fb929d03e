package timeslice.c.json;

import java.util.HexFormat;
import java.util.Map;

/** Turns a value into text, as {@code json_object_to_json_string_ext} does. */
public final class JsonPrinter {
  public static final int SPACED = 1;

  static final String ESCAPES = "\"\\/bfnrt";
  static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private static final int PRETTY = 2;
  private static final int TABS = 8;
  private static final int PLAIN_SLASH = 16;

  private final StringBuilder out = new StringBuilder();
  private final int flags;
  private final int most;

  private JsonPrinter(int flags, int most) {
    this.flags = flags;
    this.most = most;
  }

  /** It gives up soon after the text has passed {@code most} bytes. */
  public static String print(JsonItem item, int flags, int most) {
    JsonPrinter printer = new JsonPrinter(flags, most);
    printer.value(item, 0);
    return printer.out.toString();
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private void value(JsonItem item, int level) {
    switch (item.type) {
      case STRING -> string(item.text);
      case ARRAY -> {
        out.append('[');
        int count = 0;
        for (JsonItem element : item.elements) {
          separate(count++ > 0 ? "," : "", level + 1);
          value(element, level + 1);
        }
        separate("", level);
        out.append(']');
      }
      case OBJECT -> {
        out.append('{');
        int count = 0;
        for (Map.Entry<String, JsonItem> member : item.members.entrySet()) {
          separate(count++ > 0 ? "," : "", level + 1);
          string(member.getKey());
          out.append(has(SPACED) ? ": " : ":");
          value(member.getValue(), level + 1);
        }
        separate("", level);
        out.append('}');
      }
      default -> out.append(item.text);
    }
  }

  private void separate(String comma, int level) {
    out.append(comma);
    if (has(PRETTY) && out.length() <= most) {
      out.append('\n').append((has(TABS) ? "\t" : "  ").repeat(level));
    } else if (has(SPACED)) {
      out.append(' ');
    }
  }

  private void string(String bytes) {
    out.append('"');
    for (int i = 0; i < bytes.length(); i++) {
      char next = bytes.charAt(i);
      int escape = next == '/' && has(PLAIN_SLASH) ? -1 : ESCAPED.indexOf(next);
      if (escape >= 0) {
        out.append('\\').append(ESCAPES.charAt(escape));
      } else if (next < ' ') {
        out.append("\\u").append(HexFormat.of().toHexDigits(next));
      } else {
        out.append(next);
      }
    }
    out.append('"');
  }
}
