package timeslice.c.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.regex.Pattern;
import timeslice.c.json.JsonItem.JsonType;

/**
 * Reads JSON, which may come in pieces. Unless it is strict, it accepts comments, single quotes,
 * trailing commas, keywords in any case, and any text after the value.
 */
public final class Tokener {
  /** How a reading ended, in the order of json-c's {@code enum json_tokener_error}. */
  public enum Verdict {
    SUCCESS("success"),
    CONTINUE("continue"),
    DEPTH("nesting too deep"),
    END("unexpected end of data"),
    UNEXPECTED("unexpected character"),
    NULL("null expected"),
    BOOLEAN("boolean expected"),
    NUMBER("number expected"),
    ARRAY("array value separator ',' expected"),
    KEY("quoted object property name expected"),
    COLON("object property name separator ':' expected"),
    COMMA("object value separator ',' expected"),
    STRING("invalid string sequence"),
    COMMENT("expected comment"),
    ENCODING("invalid utf-8 string"),
    SIZE("buffer size overflow");

    public final String words;

    Verdict(String words) {
      this.words = words;
    }
  }

  private static final class Stop extends Exception {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  public static final int USUAL_DEPTH = 32;

  /** Reading is recursive, so no program may ask for more than this. */
  private static final int MOST_DEPTH = 500;

  private static final String SPACE = " \t\n\r";
  private static final int REPLACEMENT = 0xFFFD;
  private static final Pattern REAL = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  public boolean strict;

  private final int mostDepth;
  private Verdict verdict = Verdict.SUCCESS;
  private String text = "";
  private int pieceStart;
  private int at;

  public Tokener(int depth) {
    mostDepth = Math.min(depth, MOST_DEPTH);
  }

  public Verdict verdict() {
    return verdict;
  }

  /** How much of the latest piece was read. */
  public int end() {
    return Math.max(0, at - pieceStart);
  }

  /** How many bytes it holds. */
  public int length() {
    return text.length();
  }

  public void reset() {
    verdict = Verdict.SUCCESS;
  }

  /** A 0 byte ends the input. Returns {@link JsonItem#NULL} if there is no whole value. */
  public JsonItem read(String piece) {
    text = verdict == Verdict.CONTINUE ? text + piece : piece;
    pieceStart = text.length() - piece.length();
    at = 0;
    try {
      JsonItem item = value(0);
      finish();
      verdict = Verdict.SUCCESS;
      return item;
    } catch (Stop stop) {
      return JsonItem.NULL;
    }
  }

  private void finish() throws Stop {
    try {
      if (next() != 0 && strict) {
        throw stop(Verdict.UNEXPECTED);
      }
    } catch (Stop stop) {
      if (verdict != Verdict.CONTINUE && verdict != Verdict.END) {
        throw stop;
      }
    }
  }

  private Stop stop(Verdict reason) {
    verdict = at == text.length() ? Verdict.CONTINUE : text.charAt(at) == 0 ? Verdict.END : reason;
    return new Stop();
  }

  private char peek() throws Stop {
    if (at == text.length()) {
      throw stop(Verdict.CONTINUE);
    }
    return text.charAt(at);
  }

  private char take() throws Stop {
    if (peek() == 0) {
      throw stop(Verdict.END);
    }
    return text.charAt(at++);
  }

  private boolean accept(String choices) throws Stop {
    boolean found = choices.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  /** Skips spaces and comments. */
  private char next() throws Stop {
    while (true) {
      if (!strict && accept("/")) {
        boolean line = accept("/");
        if (!line && !accept("*")) {
          throw stop(Verdict.COMMENT);
        }
        boolean ended = false;
        while (!ended) {
          ended = line ? take() == '\n' : take() == '*' && take() == '/';
        }
      } else if (!accept(SPACE)) {
        return peek();
      }
    }
  }

  private JsonItem value(int depth) throws Stop {
    char first = next();
    if (depth >= mostDepth) {
      throw stop(Verdict.DEPTH);
    }
    return switch (first) {
      case '{', '[' -> container(first == '{', depth);
      case '"', '\'' -> {
        if (strict && first == '\'') {
          throw stop(Verdict.UNEXPECTED);
        }
        yield new JsonItem(JsonType.STRING, string());
      }
      case 't', 'T' -> new JsonItem(JsonType.BOOLEAN, word("true", Verdict.BOOLEAN));
      case 'f', 'F' -> new JsonItem(JsonType.BOOLEAN, word("false", Verdict.BOOLEAN));
      case 'i', 'I' -> new JsonItem(JsonType.DOUBLE, word("Infinity", Verdict.UNEXPECTED));
      case 'n', 'N' -> {
        if (text.regionMatches(true, at, "na", 0, 2)) {
          yield new JsonItem(JsonType.DOUBLE, word("NaN", Verdict.NULL));
        }
        word("null", Verdict.NULL);
        yield JsonItem.NULL;
      }
      default -> number(depth);
    };
  }

  private String word(String word, Verdict otherwise) throws Stop {
    for (int i = 0; i < word.length(); i++, at++) {
      peek();
      if (!text.regionMatches(!strict, at, word, i, 1)) {
        throw stop(otherwise);
      }
    }
    peek(); // json-c looks at one more byte before it accepts a word.
    return word;
  }

  private JsonItem container(boolean object, int depth) throws Stop {
    JsonItem item = new JsonItem(object ? JsonType.OBJECT : JsonType.ARRAY, "");
    char closer = object ? '}' : ']';
    at++;
    while (next() != closer) {
      if (object) {
        item.members.put(key(), value(depth + 1));
      } else {
        item.elements.add(value(depth + 1));
      }
      if (next() != closer) {
        if (!accept(",")) {
          throw stop(object ? Verdict.COMMA : Verdict.ARRAY);
        } else if (strict && next() == closer) {
          throw stop(Verdict.UNEXPECTED);
        }
      }
    }
    at++;
    return item;
  }

  private String key() throws Stop {
    if (peek() != '"' && peek() != '\'') {
      throw stop(Verdict.KEY);
    }
    String key = string() + '\0';
    if (next() != ':') {
      throw stop(Verdict.COLON);
    }
    at++;
    return key.substring(0, key.indexOf(0));
  }

  private String string() throws Stop {
    StringBuilder bytes = new StringBuilder();
    char quote = take();
    for (char next = take(); next != quote; next = take()) {
      if (next != '\\') {
        bytes.append(next);
      } else if (accept("u")) {
        bytes.append(new String(Character.toString(codePoint()).getBytes(UTF_8), ISO_8859_1));
      } else if (JsonPrinter.ESCAPES.indexOf(peek()) >= 0) {
        bytes.append(JsonPrinter.ESCAPED.charAt(JsonPrinter.ESCAPES.indexOf(take())));
      } else {
        throw stop(Verdict.STRING);
      }
    }
    return bytes.toString();
  }

  private int codePoint() throws Stop {
    char first = codeUnit();
    if (Character.isHighSurrogate(first) && text.startsWith("\\u", at)) {
      int before = at;
      at += 2;
      char second = codeUnit();
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint(first, second);
      }
      at = before;
    }
    return Character.isSurrogate(first) ? REPLACEMENT : first;
  }

  private char codeUnit() throws Stop {
    for (int i = 0; i < 4; i++) {
      if (!accept("0123456789abcdefABCDEF")) {
        throw stop(Verdict.STRING);
      }
    }
    return (char) Integer.parseInt(text, at - 4, at, 16);
  }

  private JsonItem number(int depth) throws Stop {
    int start = at;
    boolean negative = accept("-");
    if (negative && (peek() == 'i' || peek() == 'I')) {
      return new JsonItem(JsonType.DOUBLE, "-" + word("Infinity", Verdict.UNEXPECTED));
    } else if (!digits() && !negative) {
      throw stop(Verdict.UNEXPECTED);
    }
    boolean fraction = part(".");
    boolean real = part("eE") || fraction;
    String spelled = text.substring(start, at);
    spelled = real && !strict ? spelled.replaceFirst("[-+eE]{1,3}$", "") : spelled;
    if ((depth > 0 && (SPACE + ",]}/Ii").indexOf(peek()) < 0) || !REAL.matcher(spelled).matches()) {
      throw stop(Verdict.NUMBER);
    } else if (real) {
      return new JsonItem(JsonType.DOUBLE, spelled);
    }
    String digits = spelled.replaceFirst("^-?0*", "");
    if (strict && spelled.startsWith("0") && !digits.isEmpty()) {
      throw stop(Verdict.NUMBER);
    }
    // A number that is too large becomes the largest that fits. 21 digits are already too many.
    BigInteger size = new BigInteger("0" + digits.substring(0, Math.min(digits.length(), 21)));
    BigInteger value =
        negative
            ? size.negate().max(BigInteger.valueOf(Long.MIN_VALUE))
            : size.min(BigInteger.ONE.shiftLeft(Long.SIZE).subtract(BigInteger.ONE));
    return new JsonItem(JsonType.INT, value.toString());
  }

  /** Reads the fraction or the exponent, if it is there. */
  private boolean part(String marks) throws Stop {
    boolean found = accept(marks);
    if (found) {
      accept("+-");
      digits();
    }
    return found;
  }

  private boolean digits() throws Stop {
    int start = at;
    while (peek() >= '0' && peek() <= '9') {
      at++;
    }
    return at > start;
  }
}
