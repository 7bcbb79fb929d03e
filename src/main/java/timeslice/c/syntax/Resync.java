package timeslice.c.syntax;

import java.util.List;
import java.util.Set;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.lex.Tokens;

/** Skips code that has an error, up to a place from which the parser can go on. */
final class Resync {
  private static final Set<String> WITH_BLOCK = Set.of("if", "while", "for");

  private Resync() {}

  /** Returns the skipped tokens. It stops at the block of an if or a loop, which can be checked. */
  static List<Token> afterStatement(Tokens tokens, Tokens.Mark start, CompileError error) {
    if (lacksOnlySemicolon(tokens, start, error) && !tokens.at("else")) {
      return tokens.since(start);
    }
    tokens.moveTo(start);
    Token first = tokens.peek();
    int braces = 0;
    int semicolonsInHeader = 0;
    while (!tokens.atEnd()
        && !(braces == 0
            && (tokens.at("}") || (tokens.at("{") && WITH_BLOCK.contains(first.text()))))) {
      Token token = tokens.take();
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (token.is("for") && braces == 0) {
        semicolonsInHeader = 2;
      } else if (braces == 0 && token.is(";") && semicolonsInHeader > 0) {
        semicolonsInHeader--;
      } else if (braces == 0
          && (token.is(";") || (token.is("}") && tokens.peek().line() > token.line()))
          && !tokens.at("else")
          && !(first.is("do") && tokens.at("while"))) {
        break;
      }
    }
    return tokens.since(start);
  }

  /** Returns the skipped tokens. The next declaration is taken to begin in the first column. */
  static List<Token> afterDeclaration(Tokens tokens, Tokens.Mark start, CompileError error) {
    if (lacksOnlySemicolon(tokens, start, error) && tokens.peek().column() == 1) {
      return tokens.since(start);
    }
    tokens.moveTo(start);
    int braces = 0;
    while (!tokens.atEnd()) {
      Token token = tokens.take();
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      Token next = tokens.peek();
      if (braces <= 0
          && (token.is(";") || token.is("}"))
          && next.sort() == Token.Sort.WORD
          && next.column() == 1) {
        break;
      }
    }
    return tokens.since(start);
  }

  /** If so, the parser already stands at the start of the next line. */
  private static boolean lacksOnlySemicolon(Tokens tokens, Tokens.Mark start, CompileError error) {
    return error.problem().startsWith("expected ';' after")
        && tokens.isAfter(start)
        && tokens.peek().sort() == Token.Sort.WORD
        && tokens.since(start).stream()
                .mapToInt(
                    token ->
                        token.is("(")
                            ? 1
                            : token.is(")") ? -1 : token.is("{") ? 1 : token.is("}") ? -1 : 0)
                .sum()
            == 0;
  }
}
