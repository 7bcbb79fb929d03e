package timeslice.c.lex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** The open {@code #if}s of one file, and so whether its present line is kept. */
final class Conditions {
  /**
   * An open {@code #if}.
   *
   * @param active whether the lines of its present branch are kept
   * @param settled whether no later branch may be kept
   */
  private record Group(Token start, boolean active, boolean settled, boolean sawElse) {}

  private static final String HAS_INCLUDE = "__has_include";

  private final Macros macros;
  private final Predicate<String> hasHeader;
  private final Deque<Group> groups = new ArrayDeque<>();

  /** The predicate is given a header's name, in its quotes or angle brackets. */
  Conditions(Macros macros, Predicate<String> hasHeader) {
    this.hasHeader = hasHeader;
    this.macros = macros;
  }

  boolean active() {
    return groups.isEmpty() || groups.element().active();
  }

  /** Carries out a conditional directive. Returns false for any other directive. */
  boolean follow(Token name, Tokens rest) throws CompileError {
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
        return false;
      }
    }
    return true;
  }

  void requireAllClosed() throws CompileError {
    if (!groups.isEmpty()) {
      throw groups.element().start().error("this condition is never closed; add #endif");
    }
  }

  private Group close(Token name) throws CompileError {
    if (groups.isEmpty()) {
      throw name.error("#" + name.text() + " has no #if before it; add one, or remove this line");
    }
    return groups.pop();
  }

  private boolean holds(Token name, Tokens rest) throws CompileError {
    return switch (name.text()) {
      case "ifdef" -> isDefined(rest);
      case "ifndef" -> !isDefined(rest);
      case "else" -> true;
      default -> evaluate(rest);
    };
  }

  private boolean isDefined(Tokens rest) throws CompileError {
    String name = Macro.name(rest);
    return macros.find(name) != null
        || name.equals("__FILE__")
        || name.equals("__LINE__")
        || name.equals(HAS_INCLUDE);
  }

  private boolean evaluate(Tokens rest) throws CompileError {
    List<Token> tokens = new ArrayList<>();
    while (!rest.atEnd()) {
      Token token = rest.take();
      boolean asks =
          token.text().startsWith("__has_") && macros.find(token.text()) == null && rest.at("(");
      tokens.add(token.is("defined") ? defined(token, rest) : asks ? has(token, rest) : token);
    }
    List<Token> expanded = new Expander(macros, null).expandAll(tokens);
    expanded.add(rest.peek());
    return IfExpression.holds(new Tokens(expanded));
  }

  private Token defined(Token operator, Tokens rest) throws CompileError {
    boolean parenthesized = rest.accept("(");
    boolean defined = isDefined(rest);
    if (parenthesized) {
      rest.expect(")");
    }
    return operator.with(Token.Sort.NUMBER, defined ? "1" : "0");
  }

  /** Only __has_include can give 1. No attribute or built-in function is reported as present. */
  private Token has(Token operator, Tokens rest) throws CompileError {
    StringBuilder name = new StringBuilder();
    rest.expect("(");
    while (!rest.at(")") && !rest.atEnd()) {
      name.append(rest.take().text());
    }
    rest.expect(")");
    boolean has = operator.is(HAS_INCLUDE) && name.length() > 2 && hasHeader.test(name.toString());
    return operator.with(Token.Sort.NUMBER, has ? "1" : "0");
  }
}
