package timeslice.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Carries out the lines that begin with #, and gives the tokens that are left. */
final class Preprocessor {
  /**
   * An open {@code #if}.
   *
   * @param active whether the lines of its present branch are kept
   * @param settled whether no later branch may be kept
   */
  private record Group(Token start, boolean active, boolean settled, boolean sawElse) {}

  private final Lexer lexer;
  private final Macros macros = new Macros();
  private final Deque<Group> groups = new ArrayDeque<>();

  Preprocessor(String file, String source) {
    lexer = new Lexer(file, source);
  }

  /** The last token is the END. */
  List<Token> tokens() throws CompileError {
    List<Token> output = new ArrayList<>();
    while (true) {
      List<Token> line = new ArrayList<>();
      Token end = readLine(line);
      if (line.size() > 1 && line.get(0).is("#")) {
        line.add(end.with(Token.Sort.NEWLINE, "\n"));
        directive(line.get(1), new Tokens(line.subList(2, line.size())));
      } else if (active() && !line.isEmpty() && !line.get(0).is("#")) {
        for (Token token : line) {
          macros.expand(token, output);
        }
      }
      if (end.sort() == Token.Sort.END) {
        if (!groups.isEmpty()) {
          throw groups.element().start().error("this condition is never closed; add #endif");
        }
        output.add(end);
        return output;
      }
    }
  }

  private Token readLine(List<Token> line) throws CompileError {
    Token token = lexer.next();
    while (token.sort() != Token.Sort.NEWLINE && token.sort() != Token.Sort.END) {
      line.add(token);
      token = lexer.next();
    }
    return token;
  }

  private boolean active() {
    return groups.isEmpty() || groups.element().active();
  }

  private void directive(Token name, Tokens rest) throws CompileError {
    switch (name.text()) {
      case "if", "ifdef", "ifndef" -> {
        boolean holds = active() && holds(name, rest);
        groups.push(new Group(name, holds, holds || !active(), false));
      }
      case "elif", "else" -> {
        Group group = close(name);
        if (group.sawElse()) {
          throw name.error("no branch may follow #else; close it with #endif");
        }
        boolean holds = !group.settled() && holds(name, rest);
        groups.push(new Group(group.start(), holds, holds || group.settled(), name.is("else")));
      }
      case "endif" -> close(name);
      default -> {
        if (active()) {
          command(name, rest);
        }
      }
    }
  }

  private Group close(Token name) throws CompileError {
    if (groups.isEmpty()) {
      throw name.error("#" + name.text() + " has no #if before it; add one, or remove this line");
    }
    return groups.pop();
  }

  private void command(Token name, Tokens rest) throws CompileError {
    switch (name.text()) {
      case "include", "pragma", "warning" -> {}
      case "define" -> define(rest);
      case "undef" -> macros.undefine(macroName(rest));
      case "error" -> throw name.error("the library stops itself with #error; remove the cause");
      default ->
          throw name.error(
              "the directive "
                  + name.quoted()
                  + " is not supported; use #include, #define, #undef, #if, #ifdef or #ifndef");
    }
  }

  private void define(Tokens rest) throws CompileError {
    String name = macroName(rest);
    if (rest.at("(") && !rest.peek().spaced()) {
      throw rest.peek().error("function-like macros are not supported; write a function");
    }
    List<Token> body = new ArrayList<>();
    while (!rest.atEnd()) {
      body.add(rest.take());
    }
    macros.define(name, body);
  }

  private static String macroName(Tokens rest) throws CompileError {
    if (rest.peek().sort() != Token.Sort.WORD) {
      throw rest.expected("the name of a macro");
    }
    return rest.take().text();
  }

  private boolean holds(Token name, Tokens rest) throws CompileError {
    return switch (name.text()) {
      case "ifdef" -> macros.isDefined(macroName(rest));
      case "ifndef" -> !macros.isDefined(macroName(rest));
      case "else" -> true;
      default -> evaluate(rest);
    };
  }

  private boolean evaluate(Tokens rest) throws CompileError {
    List<Token> expanded = new ArrayList<>();
    while (!rest.atEnd()) {
      Token token = rest.take();
      macros.expand(token.is("defined") ? defined(token, rest) : token, expanded);
    }
    List<Token> numeric = new ArrayList<>();
    for (Token token : expanded) {
      numeric.add(asLong(token));
    }
    numeric.add(rest.peek());
    Tokens condition = new Tokens(numeric);
    long value = new ExpressionParser(condition, new Unit()).constant("a condition of #if").value();
    if (!condition.atEnd()) {
      throw condition.expected("the end of the line");
    }
    return value != 0;
  }

  private Token defined(Token operator, Tokens rest) throws CompileError {
    boolean parenthesized = rest.accept("(");
    boolean defined = macros.isDefined(macroName(rest));
    if (parenthesized) {
      rest.expect(")");
    }
    return operator.with(Token.Sort.NUMBER, defined ? "1" : "0");
  }

  /** In a condition every number is a long, and a name that is no macro is 0. */
  private static Token asLong(Token token) {
    if (token.sort() == Token.Sort.WORD) {
      return token.with(Token.Sort.NUMBER, token.is("true") ? "1L" : "0L");
    }
    boolean isLong = token.text().contains("l") || token.text().contains("L");
    return token.sort() == Token.Sort.NUMBER && !isLong
        ? token.with(Token.Sort.NUMBER, token.text() + "L")
        : token;
  }
}
