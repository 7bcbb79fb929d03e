package timeslice.c.lex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces macros by what they stand for. A macro's own tokens take the place of its use. */
final class Expander {
  /** Where the tokens come from. The last is an END. */
  interface Input {
    Token next() throws CompileError;
  }

  private static final Token NO_MORE = new Token(Token.Sort.END, "", false, "", 0, 0);

  private final Macros macros;
  private final @Nullable Input input;
  private final Deque<Token> pending = new ArrayDeque<>();
  private int depth;

  Expander(Macros macros, @Nullable Input input) {
    this.macros = macros;
    this.input = input;
  }

  List<Token> expandAll(List<Token> tokens) throws CompileError {
    pending.addAll(tokens);
    List<Token> output = new ArrayList<>();
    for (Token token = next(); token.sort() != Token.Sort.END; token = next()) {
      output.add(depth == 0 ? asWord(token) : token);
    }
    return output;
  }

  static Token asWord(Token token) {
    return token.sort() == Token.Sort.SPENT ? token.with(Token.Sort.WORD, token.text()) : token;
  }

  /** The next token that is not a macro. */
  Token next() throws CompileError {
    while (true) {
      Token token = take();
      if (token.sort() != Token.Sort.WORD) {
        return token;
      }
      Macro macro = macros.find(token.text());
      if (macro == null) {
        return dynamic(token);
      } else if (macro.parameters() != null && !takeOpeningBracket()) {
        return token;
      }
      List<Token> replacement = substitute(token, macro, arguments(token, macro));
      macros.expanding.add(token.text());
      if (macros.expanding.size() + depth > Bounds.NESTING) {
        throw tooDeep(token);
      }
      pending.push(token.with(Token.Sort.MACRO_END, token.text()));
      for (int i = replacement.size() - 1; i >= 0; i--) {
        pending.push(i == 0 ? replacement.get(i).spaced(token.spaced()) : replacement.get(i));
      }
    }
  }

  private static CompileError tooDeep(Token token) {
    return token.error("macros are nested more than 200 deep; define this one more directly");
  }

  private Token dynamic(Token token) {
    return switch (token.text()) {
      case "__LINE__" -> token.with(Token.Sort.NUMBER, Integer.toString(token.line()));
      case "__FILE__" -> token.with(Token.Sort.STRING, Literals.quote(token.file()));
      case "__COUNTER__" -> token.with(Token.Sort.NUMBER, Integer.toString(macros.counter++));
      default -> token;
    };
  }

  private Token take() throws CompileError {
    while (!pending.isEmpty()) {
      Token token = pending.pop();
      if (token.sort() != Token.Sort.MACRO_END) {
        boolean spent = token.sort() == Token.Sort.WORD && macros.expanding.contains(token.text());
        return spent ? token.with(Token.Sort.SPENT, token.text()) : token;
      }
      macros.expanding.remove(token.text());
    }
    return input == null ? NO_MORE : input.next();
  }

  private boolean takeOpeningBracket() throws CompileError {
    Token token = take();
    if (!token.is("(")) {
      pending.push(token);
    }
    return token.is("(");
  }

  private List<List<Token>> arguments(Token name, Macro macro) throws CompileError {
    List<List<Token>> arguments = new ArrayList<>();
    if (macro.parameters() == null) {
      return arguments;
    }
    int wanted = macro.parameters().size();
    arguments.add(new ArrayList<>());
    int open = 0;
    for (Token token = take(); open > 0 || !token.is(")"); token = take()) {
      if (token.sort() == Token.Sort.END) {
        throw name.error("the '(' after " + name.quoted() + " is never closed; add a ')'");
      }
      macros.grow(name, depth > 0 ? 1 : 0);
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (open == 0 && token.is(",") && !(macro.variadic() && arguments.size() == wanted)) {
        arguments.add(new ArrayList<>());
      } else {
        arguments.get(arguments.size() - 1).add(token);
      }
    }
    if (macro.variadic() && arguments.size() == wanted - 1) {
      arguments.add(List.of());
    }
    boolean none = wanted == 0 && arguments.size() == 1 && arguments.get(0).isEmpty();
    if (arguments.size() != wanted && !none) {
      String takes = wanted + (wanted == 1 ? " argument" : " arguments");
      throw name.error(
          "the macro " + name.quoted() + " takes " + takes + ", but is given " + arguments.size());
    }
    return arguments;
  }

  private List<Token> substitute(Token use, Macro macro, List<List<Token>> arguments)
      throws CompileError {
    List<Token> output = new ArrayList<>();
    Map<Integer, List<Token>> expanded = new HashMap<>();
    List<Token> body = macro.bodyFor(arguments);
    boolean joins = false;
    boolean leftIsEmpty = false;
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      if (token.is("##")) {
        joins = true;
        continue;
      }
      int parameter = macro.parameter(token);
      boolean last = i + 1 == body.size();
      List<Token> part;
      if (token.is("#") && !last && macro.parameter(body.get(i + 1)) >= 0) {
        part = List.of(stringOf(use, arguments.get(macro.parameter(body.get(++i)))));
      } else if (parameter < 0) {
        part = List.of(token.at(use));
      } else if (joins || (!last && body.get(i + 1).is("##"))) {
        part = arguments.get(parameter);
      } else {
        part = expandedArgument(use, arguments, parameter, expanded);
      }
      boolean rest = macro.variadic() && parameter == arguments.size() - 1;
      add(use, part, token.spaced(), joins && !leftIsEmpty, rest, output);
      leftIsEmpty = part.isEmpty() && (!joins || leftIsEmpty || rest);
      joins = false;
    }
    return output;
  }

  private List<Token> expandedArgument(
      Token use, List<List<Token>> arguments, int parameter, Map<Integer, List<Token>> expanded)
      throws CompileError {
    List<Token> tokens = expanded.get(parameter);
    if (tokens == null) {
      Expander inner = new Expander(macros, null);
      inner.depth = depth + 1;
      if (inner.depth > Bounds.NESTING) {
        throw tooDeep(use);
      }
      tokens = inner.expandAll(arguments.get(parameter));
      expanded.put(parameter, tokens);
    }
    return tokens;
  }

  private void add(
      Token use, List<Token> part, boolean spaced, boolean joins, boolean rest, List<Token> output)
      throws CompileError {
    int last = output.size() - 1;
    // As in gcc, ", ## __VA_ARGS__" drops the comma if there are no more arguments.
    boolean comma = joins && rest && last >= 0 && output.get(last).is(",");
    if (comma && part.isEmpty()) {
      output.remove(last);
    }
    for (int i = 0; i < part.size(); i++) {
      Token token = part.get(i);
      // Counting every token also stops macros that grow hugely and then expand to nothing.
      macros.grow(use, 1);
      if (i == 0 && joins && !comma && last >= 0) {
        output.set(last, join(use, output.get(last), token));
      } else {
        output.add(i == 0 ? token.spaced(spaced) : token);
      }
    }
  }

  private Token join(Token use, Token left, Token right) throws CompileError {
    String text = left.text() + right.text();
    macros.grow(use, text.length());
    List<Token> tokens = text.startsWith("/*") ? List.of() : Lexer.all(use.file(), text);
    if (tokens.size() != 1) {
      throw use.error(
          "## cannot join " + left.quoted() + " and " + right.quoted() + " into one token");
    }
    return left.with(tokens.get(0).sort(), tokens.get(0).text());
  }

  private Token stringOf(Token use, List<Token> argument) throws CompileError {
    StringBuilder text = new StringBuilder();
    for (Token token : argument) {
      macros.grow(use, token.text().length());
      text.append(token.spaced() && !text.isEmpty() ? " " : "").append(token.text());
    }
    return use.with(Token.Sort.STRING, Literals.quote(text.toString()));
  }
}
