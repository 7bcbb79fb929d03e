package timeslice.c;

import java.util.List;
import java.util.Locale;

/** Formats the arguments of one call of the printf family, as glibc does. */
final class Printf {
  /** Reading a conversion is about as much work as this many instructions. */
  private static final int CONVERSION_WORK = 16;

  private final Strings strings;
  private final List<Type> types;
  private final Frame frame;
  private final StringBuilder output = new StringBuilder();
  private int next;
  private int conversionsDone;
  private boolean cutOff;

  Printf(Strings strings, CallSite site, Frame frame) {
    this.strings = strings;
    this.types = site.arguments();
    this.frame = frame;
    this.next = site.builtin().format();
  }

  String format() {
    String format = strings.read(argument());
    List<Conversion> conversions = Conversion.allOf(format);
    String problem = Conversion.problem(conversions, types.subList(next, types.size()));
    if (problem != null) {
      throw new Fault(problem);
    }
    int done = 0;
    for (Conversion conversion : conversions) {
      append(format.substring(done, conversion.start()));
      convert(conversion, format);
      done = conversion.end();
      conversionsDone++;
    }
    append(format.substring(done));
    return output.toString();
  }

  /** What the call returns: the count of bytes, or -1 if the format ends inside a conversion. */
  int result() {
    return cutOff ? -1 : output.length();
  }

  long work() {
    return output.length() + (long) CONVERSION_WORK * conversionsDone;
  }

  private void convert(Conversion conversion, String format) {
    long width =
        conversion.width() == Conversion.STAR ? (int) argument() : Math.max(0, conversion.width());
    int precision =
        conversion.precision() == Conversion.STAR ? (int) argument() : conversion.precision();
    // From here on, a negative width means that the padding goes on the right.
    width = conversion.has('-') ? -Math.abs(width) : width;
    switch (conversion.letter()) {
      case '\0' -> cutOff = true;
      case '%' -> append("%");
      case 'c' -> pad(String.valueOf((char) Kind.UNSIGNED_CHAR.wrap(argument())), width);
      case 's' ->
          pad(strings.read(argument(), precision < 0 ? Integer.MAX_VALUE : precision), width);
      case 'd', 'i', 'u', 'o', 'x', 'X' -> pad(integer(conversion, width, precision), width);
      default -> append(format.substring(conversion.start(), conversion.end()));
    }
  }

  private String integer(Conversion conversion, long width, int precision) {
    char letter = conversion.letter();
    boolean signed = letter == 'd' || letter == 'i';
    int unused = Long.SIZE - Byte.SIZE * conversion.size();
    long bits = argument() << unused;
    long value = signed ? bits >> unused : bits >>> unused;
    int radix = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
    String digits =
        value == 0 && precision == 0
            ? ""
            : Long.toUnsignedString(signed ? Math.abs(value) : value, radix);
    digits = repeat("0", (long) precision - digits.length()) + digits;
    String prefix = signed ? sign(conversion, value) : "";
    if (conversion.has('#') && radix == 16 && value != 0) {
      prefix = "0x";
    } else if (conversion.has('#') && radix == 8 && !digits.startsWith("0")) {
      prefix = "0";
    }
    long zeros =
        conversion.has('0') && precision < 0 ? width - prefix.length() - digits.length() : 0;
    String text = prefix + repeat("0", zeros) + digits;
    return letter == 'X' ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String sign(Conversion conversion, long value) {
    if (value < 0) {
      return "-";
    }
    return conversion.has('+') ? "+" : conversion.has(' ') ? " " : "";
  }

  /** An int travels in the low half of a register, so %ld sees no sign on it. */
  private long argument() {
    long value = frame.peek(next);
    return types.get(next++).kind().size < Long.BYTES ? Kind.UNSIGNED_INT.wrap(value) : value;
  }

  private void pad(String text, long width) {
    String spaces = repeat(" ", Math.abs(width) - text.length());
    append(width < 0 ? text + spaces : spaces + text);
  }

  private static String repeat(String character, long count) {
    Strings.requireShort(count);
    return character.repeat((int) Math.max(0, count));
  }

  private void append(String text) {
    Strings.requireShort((long) output.length() + text.length());
    output.append(text);
  }
}
