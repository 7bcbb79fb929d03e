package timeslice.c.syntax;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.CompileWarning;
import timeslice.c.lex.Headers;
import timeslice.c.lex.Token;
import timeslice.c.lex.Tokens;

/**
 * The errors so far. It leaves out those that may only follow from an earlier one, such as each use
 * of a variable whose declaration was wrong.
 */
final class ErrorLog {
  private static final int MOST_ERRORS = 50;

  private final Map<String, CompileError> errors = new LinkedHashMap<>();

  /** Names that skipped code may have been meant to declare, outside functions and in this one. */
  private final Set<String> doubtfulGlobals = new HashSet<>();

  private final Set<String> doubtfulLocals = new HashSet<>();

  /** Every word that was skipped outside a function, where a definition may have been. */
  private final Set<String> skippedWords = new HashSet<>();

  private int failures;

  boolean isEmpty() {
    return errors.isEmpty();
  }

  boolean isFull() {
    return errors.size() >= MOST_ERRORS;
  }

  /** How often the parser has failed, whether or not the error was kept. */
  int failures() {
    return failures;
  }

  void add(CompileError error) {
    failures++;
    if (!isFull()) {
      // A header's error is met once for each file that includes it.
      errors.putIfAbsent(error.file() + ":" + error.line() + ":" + error.column(), error);
    }
  }

  /** Adds the error of a statement or a declaration that the parser has skipped. */
  void add(CompileError error, Unit unit, List<Token> skipped) {
    if (followsFromEarlier(error, skipped)) {
      failures++;
    } else {
      add(error);
    }
    for (int i = 0; i < skipped.size(); i++) {
      Token word = skipped.get(i);
      if (word.sort() == Token.Sort.WORD
          && (mayBeDeclared(unit, skipped, i) || isCutShort(error, skipped, i))) {
        (unit.body == null ? doubtfulGlobals : doubtfulLocals).add(word.text());
      }
      if (unit.body == null) {
        skippedWords.add(word.text());
      }
    }
  }

  private static boolean mayBeDeclared(Unit unit, List<Token> tokens, int index) {
    String name = tokens.get(index).text();
    if (Tokens.isKeyword(name) || isMember(tokens, index)) {
      return false;
    }
    // Such an array is declared already, but it has no size until its values are read.
    boolean unsized =
        index + 2 < tokens.size() && tokens.get(index + 1).is("[") && tokens.get(index + 2).is("]");
    return unsized || (unit.scope.find(name) == null && Headers.declaration(name) == null);
  }

  /** The name just before a syntax error may have been declared with half of its type. */
  private static boolean isCutShort(CompileError error, List<Token> tokens, int index) {
    return error.problem().startsWith("expected ';', but")
        && index > 0
        && index + 1 < tokens.size()
        && !Tokens.isKeyword(tokens.get(index).text())
        && tokens.get(index + 1).line() == error.line()
        && tokens.get(index + 1).column() == error.column();
  }

  private static boolean isMember(List<Token> tokens, int index) {
    return index > 0 && (tokens.get(index - 1).is(".") || tokens.get(index - 1).is("->"));
  }

  private boolean followsFromEarlier(CompileError error, List<Token> tokens) {
    return IntStream.range(0, tokens.size())
        .filter(i -> !isMember(tokens, i))
        .mapToObj(tokens::get)
        .filter(token -> !token.file().equals(error.file()) || token.line() <= error.line())
        .anyMatch(
            token ->
                doubtfulGlobals.contains(token.text()) || doubtfulLocals.contains(token.text()));
  }

  void beginFunction() {
    doubtfulLocals.clear();
  }

  /** Whether the error is at one of these names, and skipped code may have defined that name. */
  boolean followsFromSkipped(CompileError error, Collection<Token> names) {
    return names.stream()
        .anyMatch(
            name ->
                name.line() == error.line()
                    && name.column() == error.column()
                    && skippedWords.contains(name.text()));
  }

  /** Throws the first error, if there is one. It carries the others. */
  void throwIfAny(List<CompileWarning> warnings) throws CompileError {
    List<CompileError> all = List.copyOf(errors.values());
    if (!all.isEmpty()) {
      throw all.get(0).followedBy(all.subList(1, all.size()), warnings);
    }
  }
}
