package timeslice.homework.build;

import java.util.Collection;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import timeslice.text.Words;

/** Raises a stack size that is too small for a signal on today's processors. */
public final class StackSizes {
  private static final int STACK_KB = 64;
  private static final Pattern STACK =
      Pattern.compile(
          "(?im)^[ \\t]*#[ \\t]*define[ \\t]+(\\w*STACK\\w*)[ \\t]+"
              + "([\\w(][\\w*<() \\t]*?)(?=[ \\t\\r]*(?:$|//|/\\*))");

  private StackSizes() {}

  /** Keeps every line's number, and adds a note for each change. */
  public static String raise(String source, Collection<String> notes) {
    return STACK.matcher(source).replaceAll(definition -> raised(definition, notes));
  }

  private static String raised(MatchResult definition, Collection<String> notes) {
    double size = size(definition.group(2));
    if (!(size >= 2048 && size < STACK_KB * 1024)) {
      return "$0";
    }
    notes.add(
        definition.group(1)
            + " was raised from "
            + Words.count((long) size)
            + " bytes to "
            + STACK_KB
            + " KB in the copy that was checked. A signal on today's processors can overflow a"
            + " smaller stack, so raise it in your own code too.");
    return "#define $1 " + STACK_KB * 1024;
  }

  /** The value of a text such as 8192, (8 * 1024) or 1 << 13. Anything else is NaN. */
  private static double size(String expression) {
    String[] shift =
        expression.replace("SIGSTKSZ", "8192").replaceAll("[()\\sUuLl]", "").split("<<", 2);
    try {
      double product = shift.length == 1 ? 1 : Math.pow(2, Long.decode(shift[1]).doubleValue());
      for (String factor : shift[0].split("\\*", -1)) {
        product *= Long.decode(factor).doubleValue();
      }
      return product;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
