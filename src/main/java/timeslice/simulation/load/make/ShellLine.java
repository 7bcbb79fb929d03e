package timeslice.simulation.load.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a line of a recipe into commands and words, as a shell would. */
final class ShellLine {
  private static final Set<String> KEYWORDS =
      Set.of("then", "do", "{", "}", "exec", "time", "env", "ccache");

  private final Makefile makefile;
  private final List<List<String>> commands = new ArrayList<>();
  private List<String> words = new ArrayList<>();
  private @Nullable StringBuilder word;
  private boolean redirected;

  private ShellLine(Makefile makefile) {
    this.makefile = makefile;
  }

  /** A bracket is a command of its own. Redirections are left out. */
  static List<List<String>> commands(String line, Makefile makefile) throws MakeError {
    ShellLine shell = new ShellLine(makefile);
    shell.read(line.replace("\\\n", " "));
    return shell.commands;
  }

  /**
   * What a command would print, without running it. Only a few simple commands that list files or
   * name the system are known. Any other gives nothing.
   */
  static String answer(String line, Makefile makefile) throws MakeError {
    List<List<String>> commands = commands(line, makefile);
    if (commands.size() != 1) {
      return "";
    }
    List<String> words = commands.get(0);
    List<String> rest = words.subList(1, words.size());
    List<String> found = new ArrayList<>();
    switch (words.get(0)) {
      case "pwd" -> found.add(makefile.absolute("."));
      case "uname" -> found.add(rest.contains("-m") || rest.contains("-p") ? "x86_64" : "Linux");
      case "echo" -> found.addAll(rest);
      case "ls" -> {
        for (String pattern : rest) {
          found.addAll(makefile.disk.glob(makefile.folder, pattern));
        }
      }
      case "find" -> {
        List<String> tests =
            rest.stream().filter(each -> !Set.of("-type", "f").contains(each)).toList();
        int name = tests.indexOf("-name");
        boolean simple =
            name >= 0
                && name == tests.size() - 2
                && tests.stream().filter(each -> each.startsWith("-")).count() == 1;
        for (String start : simple ? tests.subList(0, name) : List.<String>of()) {
          found.addAll(makefile.disk.find(makefile.folder, start, tests.get(name + 1)));
        }
      }
      default -> {}
    }
    return String.join(" ", found);
  }

  private void read(String line) throws MakeError {
    char quote = 0;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      if (quote != '\'' && (next == '`' || line.startsWith("$(", i))) {
        // What such a command prints is mostly the options for a library that is supplied.
        int end = line.indexOf(next == '`' ? '`' : ')', i + 1);
        i = end < 0 ? line.length() : end;
      } else if (next == '\\'
          && i + 1 < line.length()
          && (quote == 0 || (quote == '"' && "\"\\$`".indexOf(line.charAt(i + 1)) >= 0))) {
        word().append(line.charAt(++i));
      } else if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
        quote = quote == 0 ? next : 0;
        word();
      } else if (quote != 0) {
        word().append(next);
      } else if (next == '#' && word == null) {
        break;
      } else if (next == '>' || next == '<') {
        word = word != null && word.toString().matches("\\d") ? null : word;
        endWord();
        redirected = true;
        i += line.startsWith("&", i + 1) ? 1 : 0;
      } else if (";&|()\n".indexOf(next) >= 0) {
        endCommand();
        if (next == '(' || next == ')') {
          commands.add(List.of(String.valueOf(next)));
        }
      } else if (Character.isWhitespace(next)) {
        endWord();
      } else {
        word().append(next);
      }
    }
    makefile.disk.spend(line.length());
    endCommand();
  }

  private StringBuilder word() {
    word = word == null ? new StringBuilder() : word;
    return word;
  }

  private void endWord() {
    if (word != null) {
      String text = word.toString();
      if (!redirected && !(words.isEmpty() && (KEYWORDS.contains(text) || text.contains("=")))) {
        words.add(text);
      }
      redirected = false;
    }
    word = null;
  }

  private void endCommand() {
    endWord();
    if (!words.isEmpty()) {
      commands.add(words);
    }
    words = new ArrayList<>();
  }
}
