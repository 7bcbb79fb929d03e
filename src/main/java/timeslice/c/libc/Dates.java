package timeslice.c.libc;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import timeslice.c.machine.Call;
import timeslice.c.machine.Memory;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** Calendar time. The time zone is always UTC. */
final class Dates {
  private static final String[] DAYS =
      "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ", -1);
  private static final String[] MONTHS =
      "January February March April May June July August September October November December"
          .split(" ", -1);

  // The ints of a struct tm.
  private static final int SECOND = 0;
  private static final int MINUTE = 1;
  private static final int HOUR = 2;
  private static final int DAY = 3;
  private static final int MONTH = 4;
  private static final int YEAR = 5;
  private static final int WEEKDAY = 6;
  private static final int YEARDAY = 7;

  private static final int FIRST_YEAR = 1900;
  private static final long FARTHEST = 1L << 54;

  private static final Pattern CONVERSION = Pattern.compile("%([-_0^#]*)([0-9]{0,2})[EO]?(.)");

  private Dates() {}

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "gmtime_r", "localtime_r" -> Row.inMemory(Dates::gmtime);
      case "mktime" -> Row.inMemory(Dates::mktime);
      case "strftime" -> Row.inMemory(Dates::strftime);
      default -> throw Row.missing(name);
    };
  }

  private static long gmtime(Call call) {
    long date = split(call.memory, call.memory.load(call.argument(0), Kind.LONG), call.argument(1));
    if (date == 0) {
      call.fail(Errno.EOVERFLOW);
    }
    return date;
  }

  private static long mktime(Call call) {
    long time = join(fields(call.memory, call.argument(0)));
    return split(call.memory, time, call.argument(0)) == 0 ? call.fail(Errno.EOVERFLOW) : time;
  }

  private static long strftime(Call call) {
    String text = format(Strings.argument(call, 2), fields(call.memory, call.argument(3)));
    if (text.length() >= call.argument(1)) {
      return 0;
    }
    Strings.write(call, call.argument(0), text);
    return text.length();
  }

  private static long split(Memory memory, long time, long address) {
    if (time > FARTHEST || time < -FARTHEST) {
      return 0;
    }
    LocalDateTime date = LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
    int[] fields = {
      date.getSecond(),
      date.getMinute(),
      date.getHour(),
      date.getDayOfMonth(),
      date.getMonthValue() - 1,
      date.getYear() - FIRST_YEAR,
      date.getDayOfWeek().getValue() % DAYS.length,
      date.getDayOfYear() - 1,
      0
    };
    for (int i = 0; i < fields.length; i++) {
      memory.store(address + (long) i * Integer.BYTES, Kind.INT, fields[i]);
    }
    return address;
  }

  private static long join(long[] fields) {
    if (Math.abs(fields[YEAR]) > 1 << 28) {
      return Long.MAX_VALUE;
    }
    return LocalDateTime.of(FIRST_YEAR, 1, 1, 0, 0)
        .plusYears(fields[YEAR])
        .plusMonths(fields[MONTH])
        .plusDays(fields[DAY] - 1)
        .plusHours(fields[HOUR])
        .plusMinutes(fields[MINUTE])
        .plusSeconds(fields[SECOND])
        .toEpochSecond(ZoneOffset.UTC);
  }

  private static long[] fields(Memory memory, long address) {
    long[] fields = new long[YEARDAY + 1];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = memory.load(address + (long) i * Integer.BYTES, Kind.INT);
    }
    return fields;
  }

  private static String format(String format, long[] fields) {
    return CONVERSION
        .matcher(format)
        .replaceAll(match -> Matcher.quoteReplacement(convert(match, fields)));
  }

  /** Applies glibc's flags and width. An unknown conversion is printed as it stands. */
  private static String convert(MatchResult match, long[] fields) {
    String text = convert(match.group(3).charAt(0), fields);
    if (text.isEmpty()) {
      return match.group();
    }
    String flags = match.group(1);
    boolean number = text.matches(" *[0-9]+");
    int width =
        Math.max(
            flags.contains("-") ? 0 : text.length(),
            match.group(2).isEmpty() ? 0 : Integer.parseInt(match.group(2)));
    boolean zeros =
        flags.contains("0")
            || (number
                && !flags.contains("_")
                && !flags.contains("-")
                && !"ekl".contains(match.group(3)));
    text =
        padded(
            number ? text.replaceFirst("^[ 0]+(?=.)", "") : text,
            (zeros ? "0" : " ").repeat(width));
    return flags.contains("^") ? text.toUpperCase(Locale.ROOT) : text;
  }

  /** The Thursday of a date's week decides its ISO year and week. */
  private static LocalDate thursday(long[] fields) {
    int year =
        (int) Math.max(Year.MIN_VALUE / 2, Math.min(Year.MAX_VALUE / 2, fields[YEAR] + FIRST_YEAR));
    return LocalDate.ofYearDay(year, 1).plusDays(fields[YEARDAY] + 3 - sinceMonday(fields));
  }

  private static int sinceMonday(long[] fields) {
    return Math.floorMod(fields[WEEKDAY] - 1, DAYS.length);
  }

  private static String convert(char letter, long[] fields) {
    return switch (letter) {
      case 'A' -> DAYS[Math.floorMod(fields[WEEKDAY], DAYS.length)];
      case 'B' -> MONTHS[Math.floorMod(fields[MONTH], MONTHS.length)];
      case 'a' -> convert('A', fields).substring(0, 3);
      case 'b', 'h' -> convert('B', fields).substring(0, 3);
      case 'Y' -> Long.toString(fields[YEAR] + FIRST_YEAR);
      case 'y' -> padded(Math.floorMod(fields[YEAR], 100), "00");
      case 'm' -> padded(fields[MONTH] + 1, "00");
      case 'd' -> padded(fields[DAY], "00");
      case 'e' -> padded(fields[DAY], "  ");
      case 'j' -> padded(fields[YEARDAY] + 1, "000");
      case 'H' -> padded(fields[HOUR], "00");
      case 'I' -> padded((fields[HOUR] + 11) % 12 + 1, "00");
      case 'M' -> padded(fields[MINUTE], "00");
      case 'S' -> padded(fields[SECOND], "00");
      case 'p' -> fields[HOUR] < 12 ? "AM" : "PM";
      case 'w' -> Long.toString(fields[WEEKDAY]);
      case 's' -> Long.toString(join(fields));
      case 'c' -> format("%a %b %e %T %Y", fields);
      case 'D', 'x' -> format("%m/%d/%y", fields);
      case 'F' -> format("%Y-%m-%d", fields);
      case 'R' -> format("%H:%M", fields);
      case 'r' -> format("%I:%M:%S %p", fields);
      case 'T', 'X' -> format("%H:%M:%S", fields);
      case 'Z' -> "UTC";
      case 'z' -> "+0000";
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      case 'C' -> padded(Math.floorDiv(fields[YEAR] + FIRST_YEAR, 100), "00");
      case 'G' -> Long.toString(thursday(fields).getYear());
      case 'g' -> padded(Math.floorMod(thursday(fields).getYear(), 100), "00");
      case 'V' -> padded((thursday(fields).getDayOfYear() + 6L) / 7, "00");
      case 'U' -> padded((fields[YEARDAY] + 7 - fields[WEEKDAY]) / 7, "00");
      case 'W' -> padded((fields[YEARDAY] + 7 - sinceMonday(fields)) / 7, "00");
      case 'u' -> Long.toString(sinceMonday(fields) + 1L);
      case 'k' -> padded(fields[HOUR], "  ");
      case 'l' -> padded((fields[HOUR] + 11) % 12 + 1, "  ");
      case 'P' -> fields[HOUR] < 12 ? "am" : "pm";
      default -> "";
    };
  }

  private static String padded(long value, String padding) {
    return padded(Long.toString(value), padding);
  }

  private static String padded(String digits, String padding) {
    return padding.substring(Math.min(padding.length(), digits.length())) + digits;
  }
}
