package timeslice.simulation.load.make;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import timeslice.text.Text;

/** A makefile's variables, or those of one target or call, and the expansion of text. */
final class MakeVariables {
  /** A line such as {@code CFLAGS += -g}. Its name is expanded already. */
  record Assignment(String name, String operator, String text, boolean overrides) {}

  /** A simple value was expanded when it was set. The origin is the word of $(origin). */
  record Definition(String text, boolean simple, String origin) {}

  static final String COMMAND_LINE = "command line";

  final Makefile makefile;
  private final @Nullable MakeVariables outer;
  private final Map<String, Definition> defined = new HashMap<>();
  private final Set<String> expanding;

  MakeVariables(Makefile makefile, @Nullable MakeVariables outer) {
    this.makefile = makefile;
    this.outer = outer;
    expanding = outer == null ? new HashSet<>() : outer.expanding;
  }

  MakeVariables inner() {
    return new MakeVariables(makefile, this);
  }

  @Nullable Definition find(String name) {
    Definition own = defined.get(name);
    return own != null || outer == null ? own : outer.find(name);
  }

  void set(String name, String value, String origin) {
    defined.put(name, new Definition(value, true, origin));
  }

  void undefine(String name) {
    defined.remove(name);
  }

  void assign(Assignment line) throws MakeError {
    Definition old = find(line.name());
    String origin = line.overrides() ? "override" : "file";
    boolean fixed =
        old != null && (old.origin().equals(COMMAND_LINE) || old.origin().equals("override"));
    if ((fixed && !line.overrides()) || (old != null && line.operator().equals("?="))) {
      return;
    }
    String text = line.text();
    if (line.operator().equals("+=") && old != null) {
      String joined =
          (old.text().isEmpty() ? "" : old.text() + " ") + (old.simple() ? expand(text) : text);
      makefile.disk.spend(joined.length());
      defined.put(line.name(), new Definition(joined, old.simple(), origin));
    } else if (line.operator().equals("!=")) {
      set(line.name(), ShellLine.answer(expand(text), makefile), origin);
    } else if (line.operator().startsWith(":")) {
      set(line.name(), expand(text), origin);
    } else {
      defined.put(line.name(), new Definition(text, false, origin));
    }
  }

  String value(String name) throws MakeError {
    Definition found = find(name);
    if (found == null || found.simple()) {
      return found == null ? "" : found.text();
    } else if (!expanding.add(name)) {
      throw new MakeError("the variable " + Text.quote(name) + " refers to itself");
    }
    try {
      return expand(found.text());
    } finally {
      expanding.remove(name);
    }
  }

  String expand(String text) throws MakeError {
    makefile.disk.spend(text.length());
    makefile.disk.enter("its variables are");
    try {
      StringBuilder output = new StringBuilder();
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) != '$' || i + 1 == text.length()) {
          output.append(text.charAt(i));
          continue;
        }
        char next = text.charAt(++i);
        int end = next == '(' || next == '{' ? closing(text, i) : i;
        String value =
            end > i
                ? reference(text.substring(i + 1, end))
                : next == '$' ? "$" : value(String.valueOf(next));
        makefile.disk.spend(value.length());
        output.append(value);
        i = end;
      }
      return output.toString();
    } finally {
      makefile.disk.leave();
    }
  }

  private static int closing(String text, int start) throws MakeError {
    char opening = text.charAt(start);
    char closing = opening == '(' ? ')' : '}';
    int open = 0;
    for (int i = start; i < text.length(); i++) {
      open += text.charAt(i) == opening ? 1 : text.charAt(i) == closing ? -1 : 0;
      if (open == 0) {
        return i;
      }
    }
    throw new MakeError("$" + opening + " is not closed in " + Text.quote(text));
  }

  /** Expands what stands between the brackets of $(...). */
  private String reference(String inside) throws MakeError {
    int space = Wildcards.indexOutside(inside, " \t");
    String result =
        space <= 0
            ? null
            : new MakeFunctions(this, inside.substring(space).stripLeading())
                .call(inside.substring(0, space));
    if (result != null) {
      return result;
    }
    String name = expand(inside);
    int colon = name.indexOf(':');
    int equals = name.indexOf('=', colon);
    if (colon < 0 || equals < 0) {
      return value(name);
    }
    String from = name.substring(colon + 1, equals);
    String any = from.contains("%") ? "" : "%";
    return each(
        value(name.substring(0, colon)),
        word -> Wildcards.replace(any + from, any + name.substring(equals + 1), word));
  }

  /** Changes each word of the text, and leaves out those that become empty. */
  String each(String text, UnaryOperator<String> change) throws MakeError {
    StringJoiner output = new StringJoiner(" ");
    for (String word : Wildcards.words(text)) {
      String changed = change.apply(word);
      makefile.disk.spend(changed.length() + 1L);
      if (!changed.isEmpty()) {
        output.add(changed);
      }
    }
    return output.toString();
  }
}
