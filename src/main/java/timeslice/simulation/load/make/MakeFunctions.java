package timeslice.simulation.load.make;

import static timeslice.simulation.load.make.Wildcards.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import timeslice.text.Text;

/** One call of a function of GNU make, such as $(patsubst %.c,%.o,$(SOURCES)). */
final class MakeFunctions {
  private final MakeVariables variables;
  private final Makefile makefile;
  private final String arguments;

  MakeFunctions(MakeVariables variables, String arguments) {
    this.variables = variables;
    this.makefile = variables.makefile;
    this.arguments = arguments;
  }

  /** Returns null if no function has this name. */
  @Nullable String call(String name) throws MakeError {
    return switch (name) {
      case "subst", "patsubst", "wordlist" -> withThree(name, expanded(3));
      case "filter", "filter-out", "findstring", "addprefix", "addsuffix", "word", "join" ->
          withTwo(name, expanded(2));
      case "strip",
          "sort",
          "words",
          "firstword",
          "lastword",
          "dir",
          "notdir",
          "suffix",
          "basename",
          "abspath",
          "realpath",
          "wildcard",
          "value",
          "origin",
          "flavor",
          "shell",
          "eval",
          "error" ->
          withOne(name, variables.expand(arguments));
      case "info", "warning", "file" -> "";
      case "if" -> {
        List<String> parts = padded(3);
        yield variables.expand(parts.get(variables.expand(parts.get(0)).isBlank() ? 2 : 1));
      }
      case "or", "and" -> firstThatDecides(name.equals("and"));
      case "foreach" -> forEach(padded(3));
      case "call" -> callVariable();
      default -> null;
    };
  }

  /** The last part takes the commas that are left over. */
  private List<String> split(int most) throws MakeError {
    List<String> parts = new ArrayList<>();
    String rest = arguments;
    for (int comma = Wildcards.indexOutside(rest, ",");
        comma >= 0 && parts.size() + 1 < most;
        comma = Wildcards.indexOutside(rest, ",")) {
      makefile.disk.spend(rest.length());
      parts.add(rest.substring(0, comma));
      rest = rest.substring(comma + 1);
    }
    parts.add(rest);
    return parts;
  }

  private List<String> padded(int count) throws MakeError {
    List<String> parts = split(count);
    parts.addAll(Collections.nCopies(count - parts.size(), ""));
    return parts;
  }

  private List<String> expanded(int count) throws MakeError {
    List<String> values = new ArrayList<>();
    for (String part : padded(count)) {
      values.add(variables.expand(part));
    }
    return values;
  }

  private String withOne(String name, String text) throws MakeError {
    List<String> words = words(text);
    MakeVariables.Definition named = variables.find(text.strip());
    return switch (name) {
      case "sort" -> String.join(" ", new TreeSet<>(words));
      case "words" -> Integer.toString(words.size());
      case "firstword" -> range(words, 1, 1);
      case "lastword" -> range(words, words.size(), words.size());
      case "dir" ->
          variables.each(text, word -> word.contains("/") ? Wildcards.folderOf(word) : "./");
      case "notdir" -> variables.each(text, Wildcards::fileOf);
      case "basename" -> variables.each(text, Wildcards::withoutSuffix);
      case "suffix" ->
          variables.each(text, word -> word.substring(Wildcards.withoutSuffix(word).length()));
      case "abspath", "realpath", "wildcard" -> paths(name, words);
      case "value" -> named == null ? "" : named.text();
      case "origin" -> named == null ? "undefined" : named.origin();
      case "flavor" -> named == null ? "undefined" : named.simple() ? "simple" : "recursive";
      case "shell" -> ShellLine.answer(text, makefile);
      case "eval" -> {
        new MakefileParser(makefile, variables).parse(text);
        yield "";
      }
      case "error" -> throw new MakeError("it stops itself with " + Text.quote(text));
      default -> String.join(" ", words);
    };
  }

  private String paths(String name, List<String> words) throws MakeError {
    List<String> found = new ArrayList<>();
    for (String word : words) {
      if (name.equals("wildcard")) {
        found.addAll(makefile.disk.glob(makefile.folder, word));
      } else if (name.equals("abspath") || makefile.disk.exists(makefile.folder, word)) {
        found.add(makefile.absolute(word));
      }
    }
    return String.join(" ", found);
  }

  private String withTwo(String name, List<String> values) throws MakeError {
    String first = values.get(0);
    String text = values.get(1);
    List<String> firsts = words(first);
    makefile.disk.spend((long) firsts.size() * words(text).size());
    return switch (name) {
      case "findstring" -> text.contains(first) ? first : "";
      case "addprefix" -> variables.each(text, word -> first + word);
      case "addsuffix" -> variables.each(text, word -> word + first);
      case "word" -> range(words(text), number(first), number(first));
      case "join" -> {
        List<String> seconds = words(text);
        yield IntStream.rangeClosed(1, Math.max(firsts.size(), seconds.size()))
            .mapToObj(i -> range(firsts, i, i) + range(seconds, i, i))
            .collect(Collectors.joining(" "));
      }
      default ->
          variables.each(
              text,
              word ->
                  firsts.stream().anyMatch(pattern -> Wildcards.stem(pattern, word) != null)
                          == name.equals("filter")
                      ? word
                      : "");
    };
  }

  private String withThree(String name, List<String> values) throws MakeError {
    String from = values.get(0);
    String to = values.get(1);
    String text = values.get(2);
    if (name.equals("wordlist")) {
      return range(words(text), number(from), number(to));
    } else if (name.equals("patsubst")) {
      return variables.each(text, word -> Wildcards.replace(from.strip(), to.strip(), word));
    }
    makefile.disk.spend((long) text.length() * to.length() / Math.max(1, from.length()));
    return from.isEmpty() ? text + to : text.replace(from, to);
  }

  private static int number(String text) throws MakeError {
    if (!text.strip().matches("\\d{1,9}")) {
      throw new MakeError(Text.quote(text) + " stands where a number is needed");
    }
    return Integer.parseInt(text.strip());
  }

  /** Counts from 1, and takes both ends. */
  private static String range(List<String> words, int first, int last) {
    int end = Math.min(last, words.size());
    return first < 1 || first > end ? "" : String.join(" ", words.subList(first - 1, end));
  }

  private String firstThatDecides(boolean all) throws MakeError {
    String value = "";
    for (String part : split(Integer.MAX_VALUE)) {
      value = variables.expand(part.strip());
      if (value.isEmpty() == all) {
        break;
      }
    }
    return value;
  }

  private String forEach(List<String> parts) throws MakeError {
    String name = variables.expand(parts.get(0)).strip();
    MakeVariables loop = variables.inner();
    List<String> results = new ArrayList<>();
    for (String word : words(variables.expand(parts.get(1)))) {
      loop.set(name, word, "automatic");
      results.add(loop.expand(parts.get(2)));
    }
    return String.join(" ", results);
  }

  private String callVariable() throws MakeError {
    List<String> parts = split(Integer.MAX_VALUE);
    MakeVariables call = variables.inner();
    // The parameters of an outer call are hidden.
    for (int i = 0; i < parts.size() || variables.find(Integer.toString(i)) != null; i++) {
      call.set(
          Integer.toString(i), i < parts.size() ? variables.expand(parts.get(i)) : "", "automatic");
    }
    MakeVariables.Definition body = variables.find(call.value("0").strip());
    return body == null ? "" : body.simple() ? body.text() : call.expand(body.text());
  }
}
