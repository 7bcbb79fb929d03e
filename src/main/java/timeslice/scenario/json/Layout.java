package timeslice.scenario.json;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import timeslice.text.Text;

/**
 * A JSON list or object as it was written: its items with all the spaces and comments between them.
 * The text must have been read once, so that it is known to be well formed.
 *
 * @param tail what stands before the closing bracket
 */
record Layout(char opener, List<Item> items, boolean trailingComma, String tail) {
  /**
   * An item of a list, whose key and colon are empty, or a member of an object.
   *
   * @param after what stands between the value and its comma
   * @param remark a comment that follows on the same line, and so moves with the item
   */
  record Item(String before, String key, String colon, String value, String after, String remark) {
    Item with(String another) {
      return new Item(before, key, colon, another, after, remark);
    }

    Item withBefore(String gap) {
      return new Item(gap, key, colon, value, after, remark);
    }

    /** Another item, spaced as this one is. */
    Item neighbour(String itsKey, String itsValue) {
      return new Item(bare(before), itsKey, bare(colon), itsValue, bare(after), "");
    }
  }

  private static final Pattern COMMENT = Pattern.compile("(?://|#)[^\\r\\n]*+|/\\*(?s:.*?)\\*/");
  private static final Pattern REMARK =
      Pattern.compile("(?:\\h*+(?:" + COMMENT.pattern() + "))++(?=\\h*+[\\r\\n])");

  static Layout of(String json) {
    List<Item> items = new ArrayList<>();
    boolean comma = false;
    int at = 1;
    for (int start = gapEnd(json, at); start < json.length() - 1; start = gapEnd(json, at)) {
      int keyEnd = json.charAt(0) == '{' ? valueEnd(json, start) : start;
      int value = keyEnd == start ? start : gapEnd(json, gapEnd(json, keyEnd) + 1);
      int end = valueEnd(json, value);
      comma = json.charAt(gapEnd(json, end)) == ',';
      int sign = comma ? gapEnd(json, end) : end;
      int rest = comma ? sign + 1 : end;
      Matcher remark = REMARK.matcher(json).region(rest, json.length());
      int next = remark.lookingAt() ? remark.end() : rest;
      items.add(
          new Item(
              json.substring(at, start),
              json.substring(start, keyEnd),
              json.substring(keyEnd, value),
              json.substring(value, end),
              json.substring(end, sign),
              json.substring(rest, next)));
      at = next;
    }
    return new Layout(json.charAt(0), items, comma, json.substring(at, json.length() - 1));
  }

  /** A copy with other items. It keeps the spacing after the bracket and after each comma. */
  Layout with(List<Item> others, String usualGap) {
    List<Item> spaced = new ArrayList<>(others);
    String first = items.isEmpty() ? "" : bare(items.get(0).before());
    String later =
        items.size() > 1 ? bare(items.get(1).before()) : breaksLine(first) ? first : usualGap;
    for (int i = 0; i < spaced.size() && !first.equals(later); i++) {
      Item item = spaced.get(i);
      if (item.before().equals(i == 0 ? later : first)
          && !(i < items.size() && item.before().equals(items.get(i).before()))) {
        spaced.set(i, item.withBefore(i == 0 ? first : later));
      }
    }
    return new Layout(opener, spaced, trailingComma && !spaced.isEmpty(), tail);
  }

  String text(String lineEnding) {
    StringBuilder text = new StringBuilder().append(opener);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      boolean last = i == items.size() - 1;
      text.append(item.before()).append(item.key()).append(item.colon()).append(item.value());
      text.append(last && !trailingComma ? commentsOnly(item.after()) : item.after() + ",")
          .append(item.remark());
      String next = last ? tail : items.get(i + 1).before();
      if (!item.remark().isEmpty() && !next.matches("(?s)\\h*[\\r\\n].*")) {
        text.append(lineEnding);
      }
    }
    return text.append(tail).append(opener == '{' ? '}' : ']').toString();
  }

  private static String commentsOnly(String gap) {
    return COMMENT.matcher(gap).find() ? gap : "";
  }

  private static boolean breaksLine(String gap) {
    return gap.contains("\n") || gap.contains("\r");
  }

  /** A gap without its comments, or the lines that they had to themselves. */
  private static String bare(String gap) {
    return COMMENT.matcher(gap).find()
        ? gap.replaceAll("(?:\\r\\n|[\\r\\n])?\\h*+(?:" + COMMENT.pattern() + ")", "")
        : gap;
  }

  /** The JSON without its comments. */
  static String withoutComments(String json) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < json.length(); ) {
      int gap = gapEnd(json, at);
      int end = gap > at ? gap : json.charAt(at) == '"' ? valueEnd(json, at) : at + 1;
      text.append(gap > at ? bare(json.substring(at, end)) : json.substring(at, end));
      at = end;
    }
    return text.toString();
  }

  /** The comments of a piece of JSON. */
  static List<String> comments(String json) {
    List<String> comments = new ArrayList<>();
    for (int at = 0; at < json.length(); ) {
      int end = commentEnd(json, at);
      if (end > at) {
        comments.add(json.substring(at, end));
      }
      at = end > at ? end : json.charAt(at) == '"' ? valueEnd(json, at) : at + 1;
    }
    return comments;
  }

  /** The index after any spaces and comments. */
  static int gapEnd(String json, int from) {
    int at = from;
    while (at < json.length() && (Text.isSpace(json.charAt(at)) || commentEnd(json, at) > at)) {
      at = Math.max(at + 1, commentEnd(json, at));
    }
    return at;
  }

  private static int commentEnd(String json, int at) {
    if (json.charAt(at) != '/' && json.charAt(at) != '#') {
      return at;
    }
    Matcher comment = COMMENT.matcher(json).region(at, json.length());
    return comment.lookingAt() ? comment.end() : at;
  }

  static int valueEnd(String json, int start) {
    int at = start + 1;
    char first = json.charAt(start);
    if (first == '"') {
      while (json.charAt(at) != '"') {
        at += json.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    if (first == '[' || first == '{') {
      for (at = gapEnd(json, at); "]}".indexOf(json.charAt(at)) < 0; at = gapEnd(json, at)) {
        at = ",:".indexOf(json.charAt(at)) >= 0 ? at + 1 : valueEnd(json, at);
      }
      return at + 1;
    }
    while (gapEnd(json, at) == at && ",]}".indexOf(json.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
