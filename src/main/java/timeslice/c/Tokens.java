package timeslice.c;

import java.util.List;

/** The parsers' place in a list of tokens. It never moves past the last, which marks the end. */
final class Tokens {
  private final List<Token> tokens;
  private int position;

  Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return tokens.get(position);
  }

  Token peekSecond() {
    return tokens.get(atEnd() ? position : position + 1);
  }

  boolean at(String spelling) {
    return peek().is(spelling);
  }

  boolean atEnd() {
    return position == tokens.size() - 1;
  }

  Token take() {
    return tokens.get(atEnd() ? position : position++);
  }

  /** Takes the next token if it has this spelling. */
  boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      position++;
    }
    return found;
  }

  Token expect(String spelling) throws CompileError {
    if (at(spelling)) {
      return take();
    }
    Token before = tokens.get(Math.max(0, position - 1));
    if (spelling.equals(";") && before.line() < peek().line()) {
      // A forgotten semicolon belongs to the line that it should end.
      throw before.error("expected ';' after " + before.quoted());
    }
    throw expected("'" + spelling + "'");
  }

  Token name() throws CompileError {
    if (!atName()) {
      throw expected("a name");
    }
    return take();
  }

  boolean atName() {
    return peek().sort() == Token.Sort.WORD && !Vocabulary.isKeyword(peek().text());
  }

  /** The error for a next token that does not fit. */
  CompileError expected(String what) {
    String refusal = Vocabulary.refusal(peek().text());
    return peek()
        .error(refusal != null ? refusal : "expected " + what + ", but found " + peek().quoted());
  }

  /** Passes over a pair of brackets and all that is between them. */
  void skipPair(String open, String close) throws CompileError {
    Token start = expect(open);
    for (int depth = 1; depth > 0; ) {
      if (atEnd()) {
        throw start.error("this '" + open + "' is never closed; add a '" + close + "'");
      }
      Token token = take();
      if (token.is(open)) {
        depth++;
      } else if (token.is(close)) {
        depth--;
      }
    }
  }

  int position() {
    return position;
  }

  void moveTo(int newPosition) {
    position = newPosition;
  }
}
