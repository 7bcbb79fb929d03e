package timeslice.ui.code.editing;

import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a name is defined. It goes by the look of the text, so it also works in a program
 * that does not compile.
 */
public final class Definitions {
  private static final Set<String> NOT_TYPES =
      Set.of("return", "else", "do", "goto", "case", "sizeof");
  private static final Set<String> TAGS = Set.of("struct", "union", "enum");

  /** The start of a name in a file. */
  public record Site(String file, int position) {}

  /** How well a place answers for a name. The best comes first. */
  private enum Rank {
    LOCAL,
    DEFINITION,
    DECLARATION,
    NONE
  }

  private final CodeText source;

  private Definitions(CodeText source) {
    this.source = source;
  }

  /** Of the name at this position in one of the files; null if none of them defines it. */
  public static @Nullable Site find(Map<String, String> files, String file, int position) {
    CodeText own = new CodeText(files.getOrDefault(file, ""));
    String name = own.nameAt(position);
    if (name.isEmpty()) {
      return null;
    }
    int use = own.wordStart(position);
    boolean member = new Definitions(own).followsDot(use);
    Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    Site best = null;
    Rank bestRank = Rank.NONE;
    for (String each :
        Stream.concat(Stream.of(file), files.keySet().stream()).distinct().toList()) {
      Definitions finder = new Definitions(new CodeText(files.getOrDefault(each, "")));
      for (Matcher found = word.matcher(finder.source.code); found.find(); ) {
        Rank rank = finder.rank(found.start(), member, each.equals(file) ? use : -1);
        // The latest local in scope hides the others.
        if (rank.compareTo(bestRank) < 0 || rank == Rank.LOCAL) {
          best = new Site(each, found.start());
          bestRank = rank;
        }
      }
    }
    return best;
  }

  /** Where the local or the parameter of this name that is in scope here is declared; else -1. */
  public static int local(CodeText source, String name, int position) {
    Definitions finder = new Definitions(source);
    return Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
        .matcher(source.code)
        .results()
        .mapToInt(MatchResult::start)
        .filter(start -> finder.rank(start, false, position) == Rank.LOCAL)
        .max()
        .orElse(-1);
  }

  private boolean followsDot(int name) {
    int last = source.previous(name);
    return source.at(last) == '.' || (source.at(last) == '>' && source.at(last - 1) == '-');
  }

  private Rank rank(int name, boolean member, int use) {
    if (source.at(name) == ' ') {
      return !member
              && source.code.substring(source.lineStart(name), name).matches("\\s*#\\s*define\\s+")
          ? Rank.DEFINITION
          : Rank.NONE;
    }
    int last = source.previous(name);
    int next = next(source.wordEnd(name));
    if (TAGS.contains(source.wordEndingAt(last))) {
      return !member && source.at(next) == '{' ? Rank.DEFINITION : Rank.NONE;
    }
    int block = source.enclosing(name, '{');
    String tag = block < 0 ? "" : tagOf(block);
    if (tag.equals("enum")) {
      return !member && (last == block || source.at(last) == ',') ? Rank.DEFINITION : Rank.NONE;
    } else if (member == tag.isEmpty() || !isDeclarator(name)) {
      return Rank.NONE;
    }
    int list = listAround(name);
    if (member) {
      return Rank.DEFINITION;
    } else if (block >= 0 || list >= 0) {
      return name <= use && use <= (list >= 0 ? endOfBodyAfter(list) : endOf(block))
          ? Rank.LOCAL
          : Rank.NONE;
    } else if (source.at(next) == '(') {
      return source.at(next(endOf(next) + 1)) == '{' ? Rank.DEFINITION : Rank.DECLARATION;
    }
    return source.code.substring(source.lineStart(name), name).contains("extern ")
        ? Rank.DECLARATION
        : Rank.DEFINITION;
  }

  /** The parenthesis of the parameters or the for that declares this name; -1 if there is none. */
  private int listAround(int name) {
    int list = source.enclosing(name, '(');
    if (list >= 0 && source.at(next(list + 1)) == '*') {
      list = source.enclosing(list, '(');
    }
    return list > source.enclosing(name, '{') ? list : -1;
  }

  /** "struct", "union" or "enum" if this brace begins one; else empty. */
  private String tagOf(int brace) {
    int last = source.previous(brace);
    String word = source.wordEndingAt(last);
    if (!word.isEmpty() && !TAGS.contains(word)) {
      word = source.wordEndingAt(source.previous(source.wordStart(last + 1)));
    }
    return TAGS.contains(word) ? word : "";
  }

  private boolean isDeclarator(int name) {
    int last = source.previous(name);
    boolean pointer = false;
    while (source.at(last) == '*') {
      pointer = true;
      last = source.previous(last);
    }
    if (pointer && source.at(last) == '(') {
      // A pointer to a function, as in void (*run)(void).
      return source.at(next(endOf(last) + 1)) == '(' && isDeclarator(last);
    } else if (source.at(last) == '}') {
      return source.partner(last) >= 0 && !tagOf(source.partner(last)).isEmpty();
    } else if (source.at(last) == ',') {
      return continuesDeclaration(last);
    }
    String type = source.wordEndingAt(last);
    return !type.isEmpty() && !NOT_TYPES.contains(type) && (!pointer || isTypeName(last));
  }

  /** Tells "node *next" from the product "a * b" by what stands before it. */
  private boolean isTypeName(int last) {
    int before = source.previous(source.wordStart(last + 1));
    String word = source.wordEndingAt(before);
    if (source.at(before) == '(' || source.at(before) == ',') {
      int list = source.enclosing(last, '(');
      return source.enclosing(last, '{') < 0
          || (list >= 0 && source.wordEndingAt(source.previous(list)).equals("for"));
    }
    return word.isEmpty() ? " ;{}".indexOf(source.at(before)) >= 0 : !NOT_TYPES.contains(word);
  }

  /** Whether this comma is one such as in "int a = 1, b". */
  private boolean continuesDeclaration(int comma) {
    int start = comma;
    for (int at = source.previous(start); at >= 0; at = source.previous(start)) {
      char character = source.at(at);
      boolean pair =
          character == ')'
              || character == ']'
              || (character == '}' && source.at(next(at + 1)) == ',');
      if (pair && source.partner(at) >= 0) {
        start = source.partner(at);
      } else if (character == '(' && !source.wordEndingAt(source.previous(at)).equals("for")) {
        return false;
      } else if (";{}(".indexOf(character) >= 0) {
        break;
      } else {
        start = at;
      }
    }
    return source.statements.substring(start, comma).matches("(?s)[A-Za-z_]\\w*+[\\s*]+[A-Za-z_].*")
        && !NOT_TYPES.contains(source.nameAt(start));
  }

  private int next(int position) {
    int at = position;
    while (at < source.text.length() && Character.isWhitespace(source.at(at))) {
      at++;
    }
    return at;
  }

  private int endOf(int bracket) {
    int partner = source.partner(bracket);
    return partner < 0 ? source.text.length() : partner;
  }

  private int endOfBodyAfter(int list) {
    for (int at = endOf(list); at < source.text.length(); at++) {
      if (source.at(at) == '{' || source.at(at) == ';') {
        return source.at(at) == '{' ? endOf(at) : at;
      }
    }
    return source.text.length();
  }
}
