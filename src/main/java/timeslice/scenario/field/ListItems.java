package timeslice.scenario.field;

import java.util.regex.Pattern;
import timeslice.setting.Key;
import timeslice.text.Text;

/** Walks a list written as {@code 3, 10, 3} or {@code 3;10 3} or {@code [3, "disk 10", 3]}. */
public final class ListItems {
  private static final Pattern DEVICE = Pattern.compile("\\p{L}[^,;，\"\\\\\\[\\]\\p{C}]{0,59}");

  /** The comma of Chinese and Japanese keyboards. */
  private static final char WIDE_COMMA = 0xFF0C;

  private final String text;
  private final int end;
  private final boolean hasCommas;
  private int at;
  private int count;
  private int itemStart;
  private int itemEnd;

  public ListItems(String list) {
    text = Text.trim(list);
    int last = text.length() - 1;
    boolean bracketed = last > 0 && text.charAt(0) == '[' && text.charAt(last) == ']';
    at = bracketed ? 1 : 0;
    end = bracketed ? last : last + 1;
    hasCommas = text.indexOf(',') >= 0 || text.indexOf(';') >= 0 || text.indexOf(WIDE_COMMA) >= 0;
  }

  /** Moves to the next item, if there is one. */
  public boolean next() {
    while (at < end && isSeparator(text.charAt(at))) {
      at++;
    }
    if (at == end) {
      return false;
    }
    count++;
    int closingQuote = text.charAt(at) == '"' ? text.indexOf('"', at + 1) : -1;
    if (closingQuote >= 0) {
      itemStart = at + 1;
      itemEnd = closingQuote;
      at = closingQuote + 1;
    } else {
      itemStart = at;
      skipWord();
      // A device's name and its time are one item.
      while (Character.isLetter(text.charAt(itemStart))
          && !Text.fold(text.substring(itemStart, at)).equals(Key.NONE)
          && at < end
          && !isComma(text.charAt(at))
          && (hasCommas || Spellings.decimal(lastWord(text.substring(itemStart, at))) == null)) {
        at++;
        skipWord();
      }
      itemEnd = at;
    }
    return true;
  }

  private void skipWord() {
    while (at < end && !isSeparator(text.charAt(at))) {
      at++;
    }
  }

  private static String lastWord(String item) {
    int start = item.length();
    while (start > 0 && !Text.isSpace(item.charAt(start - 1))) {
      start--;
    }
    return item.substring(start);
  }

  /** The item, without its quotes. */
  public String item() {
    return Text.trim(text.substring(itemStart, itemEnd));
  }

  /** The name that stands before the item's number, as in "disk 8"; empty if there is none. */
  public String device() {
    String item = item();
    if (item.isEmpty() || Character.isDigit(item.charAt(0))) {
      return "";
    }
    String name = Text.trim(item.substring(0, item.length() - lastWord(item).length()));
    return !name.isEmpty() && DEVICE.matcher(name).matches() ? name : "";
  }

  /** The item without that name. */
  public String amount() {
    return device().isEmpty() ? item() : lastWord(item());
  }

  /** How many items have been read. */
  public int count() {
    return count;
  }

  private static boolean isSeparator(char c) {
    return isComma(c) || Text.isSpace(c);
  }

  private static boolean isComma(char c) {
    return c == ',' || c == ';' || c == WIDE_COMMA;
  }
}
