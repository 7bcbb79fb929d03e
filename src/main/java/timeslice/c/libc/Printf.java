package timeslice.c.libc;

import java.util.List;
import java.util.Locale;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.type.Conversion;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/** Formats the arguments of one call of the printf family, as glibc does. */
final class Printf {
  /** Reading a conversion is about as much work as this many instructions. */
  private static final int CONVERSION_WORK = 16;

  private final Call call;
  private final VarArgs values;
  private final boolean strict;
  private final StringBuilder output = new StringBuilder();
  private boolean cutOff;

  /** The format is the argument with this index. */
  Printf(Call call, int index, boolean strict) {
    this.call = call;
    this.values = new VarArgs(call, index + 1);
    this.strict = strict;
    String format = Strings.argument(call, index);
    List<Conversion> conversions = Conversion.allOf(format);
    List<Type> types = values.types();
    String problem = Conversion.refusal(conversions);
    if (problem == null && strict && types != null) {
      problem = Conversion.misfit(conversions, types);
    }
    if (problem != null) {
      throw new Fault(problem);
    }
    int done = 0;
    for (Conversion conversion : conversions) {
      append(format.substring(done, conversion.start()));
      convert(conversion, format);
      done = conversion.end();
    }
    append(format.substring(done));
    call.work += output.length() + (long) CONVERSION_WORK * conversions.size();
  }

  String bytes() {
    return output.toString();
  }

  /** What the call returns: the count of bytes, or -1 if the format ends inside a conversion. */
  int result() {
    return cutOff ? -1 : output.length();
  }

  private void convert(Conversion conversion, String format) {
    long width =
        conversion.width() == Conversion.STAR
            ? (int) values.next()
            : Math.max(0, conversion.width());
    int precision =
        conversion.precision() == Conversion.STAR ? (int) values.next() : conversion.precision();
    // From here on, a negative width means that the padding goes on the right.
    width = conversion.has('-') ? -Math.abs(width) : width;
    switch (conversion.letter()) {
      case '\0' -> cutOff = true;
      case '%' -> append("%");
      case 'm' ->
          pad(Errno.text((int) call.memory.load(call.stack.threadLocal(0), Kind.INT)), width);
      case 'c' -> pad(String.valueOf((char) Kind.UNSIGNED_CHAR.wrap(values.next())), width);
      case 's' ->
          pad(
              string(conversion, values.next(), precision < 0 ? Integer.MAX_VALUE : precision),
              width);
      case 'p' -> {
        long address = values.next();
        pad(
            address == 0 ? "(nil)" : sign(conversion, false) + "0x" + Long.toHexString(address),
            width);
      }
      case 'd', 'i', 'u', 'o', 'x', 'X', 'b', 'B' ->
          pad(integer(conversion, width, precision), width);
      case 'a', 'A', 'e', 'E', 'f', 'F', 'g', 'G' -> pad(real(conversion, width, precision), width);
      default -> append(format.substring(conversion.start(), conversion.end()));
    }
  }

  private String string(Conversion conversion, long address, int most) {
    Block block = call.memory.find(address);
    if (conversion.size() == Long.BYTES
        && block != null
        && block.type.isArray()
        && !block.type.isString()) {
      throw new Fault("%ls is not supported; use a string of char");
    }
    if (address == 0 && !strict) {
      return most < "(null)".length() ? "" : "(null)";
    }
    return Strings.read(call, address, most);
  }

  private String integer(Conversion conversion, long width, int precision) {
    char letter = conversion.letter();
    boolean signed = letter == 'd' || letter == 'i';
    int unused = Long.SIZE - Byte.SIZE * conversion.size();
    long bits = values.next() << unused;
    long value = signed ? bits >> unused : bits >>> unused;
    int radix =
        switch (letter) {
          case 'b', 'B' -> 2;
          case 'o' -> 8;
          case 'x', 'X' -> 16;
          default -> 10;
        };
    String digits =
        value == 0 && precision == 0
            ? ""
            : Long.toUnsignedString(signed ? Math.abs(value) : value, radix);
    digits = zeros((long) precision - digits.length()) + digits;
    String prefix = signed ? sign(conversion, value < 0) : "";
    if (conversion.has('#') && (radix == 16 || radix == 2) && value != 0) {
      prefix = "0" + letter;
    } else if (conversion.has('#') && radix == 8 && !digits.startsWith("0")) {
      prefix = "0";
    }
    return number(conversion, prefix, digits, precision < 0 ? width : 0);
  }

  private String real(Conversion conversion, long width, int precision) {
    long bits = values.next();
    double size = Math.abs(Double.longBitsToDouble(bits));
    String sign = sign(conversion, bits < 0);
    char letter = Character.toLowerCase(conversion.letter());
    if (!Double.isFinite(size)) {
      return number(conversion, sign, Double.isNaN(size) ? "nan" : "inf", 0);
    }
    Strings.requireShort(precision);
    String digits = Reals.format(size, letter, precision, conversion.has('#'));
    return number(conversion, letter == 'a' ? sign + "0x" : sign, digits, width);
  }

  private static String number(Conversion conversion, String prefix, String digits, long width) {
    long padding = conversion.has('0') ? width - prefix.length() - digits.length() : 0;
    String text = prefix + zeros(padding) + digits;
    return Character.isUpperCase(conversion.letter()) ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String sign(Conversion conversion, boolean negative) {
    if (negative) {
      return "-";
    }
    return conversion.has('+') ? "+" : conversion.has(' ') ? " " : "";
  }

  private void pad(String text, long width) {
    Strings.requireShort(Math.abs(width));
    String spaces = " ".repeat((int) Math.max(0, Math.abs(width) - text.length()));
    append(width < 0 ? text + spaces : spaces + text);
  }

  private static String zeros(long count) {
    Strings.requireShort(count);
    return "0".repeat((int) Math.max(0, count));
  }

  private void append(String text) {
    Strings.requireShort((long) output.length() + text.length());
    output.append(text);
  }
}
