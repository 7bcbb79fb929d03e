package timeslice.simulation.load.make;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import timeslice.text.Text;

/** The ifeq, ifdef, else and endif lines that are open while a makefile is read. */
final class MakeConditions {
  private enum Branch {
    TAKEN,
    WAITING,
    PASSED
  }

  private static final Set<String> TESTS = Set.of("ifeq", "ifneq", "ifdef", "ifndef");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1\\s*([\"'])(.*)\\3");

  private final MakeVariables variables;
  private final Deque<Branch> open = new ArrayDeque<>();

  MakeConditions(MakeVariables variables) {
    this.variables = variables;
  }

  boolean active() {
    return open.isEmpty() || open.peek() == Branch.TAKEN;
  }

  /** Returns whether the line is one of a conditional. */
  boolean follow(String line) throws MakeError {
    String word = firstWord(line);
    String rest = line.substring(word.length()).strip();
    if (TESTS.contains(word)) {
      open.push(!active() ? Branch.PASSED : holds(line) ? Branch.TAKEN : Branch.WAITING);
    } else if (!word.equals("else") && !word.equals("endif")) {
      return false;
    } else if (open.isEmpty()) {
      throw new MakeError("an " + word + " has no if before it");
    } else {
      Branch last = open.pop();
      if (word.equals("else")) {
        open.push(
            last != Branch.WAITING
                ? Branch.PASSED
                : rest.isEmpty() || holds(rest) ? Branch.TAKEN : Branch.WAITING);
      }
    }
    return true;
  }

  void requireAllClosed() throws MakeError {
    if (!open.isEmpty()) {
      throw new MakeError("an endif is missing");
    }
  }

  static String firstWord(String line) {
    return line.split("[\\s(]", 2)[0];
  }

  private boolean holds(String line) throws MakeError {
    String test = firstWord(line);
    String rest = line.substring(test.length()).strip();
    if (test.endsWith("def")) {
      MakeVariables.Definition found = variables.find(variables.expand(rest).strip());
      return (found != null && !found.text().isEmpty()) == test.equals("ifdef");
    }
    String inside =
        rest.startsWith("(") && rest.endsWith(")") ? rest.substring(1, rest.length() - 1) : "";
    int comma = Wildcards.indexOutside(inside, ",");
    Matcher quoted = QUOTED.matcher(rest);
    if (comma < 0 && !quoted.matches()) {
      throw new MakeError("the condition " + Text.quote(line) + " is not understood");
    }
    String left = comma < 0 ? quoted.group(2) : inside.substring(0, comma).strip();
    String right = comma < 0 ? quoted.group(4) : inside.substring(comma + 1).strip();
    return variables.expand(left).equals(variables.expand(right)) == test.equals("ifeq");
  }
}
