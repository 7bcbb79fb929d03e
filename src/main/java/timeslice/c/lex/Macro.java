package timeslice.c.lex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code #define} says.
 *
 * @param parameters null for an object-like macro
 * @param variadic whether the last parameter takes all the arguments that are left
 */
record Macro(@Nullable List<String> parameters, boolean variadic, List<Token> body) {
  /** Reads what follows the macro's name. */
  static Macro parse(Tokens rest) throws CompileError {
    List<String> parameters = null;
    boolean variadic = false;
    if (!rest.peek().spaced() && rest.accept("(")) {
      parameters = new ArrayList<>();
      if (!rest.at(")")) {
        do {
          parameters.add(rest.at("...") ? "__VA_ARGS__" : name(rest));
          variadic = rest.accept("...");
        } while (!variadic && rest.accept(","));
      }
      rest.expect(")");
    }
    List<Token> body = new ArrayList<>();
    while (!rest.atEnd()) {
      Token token = rest.take();
      if (token.is("##") && (body.isEmpty() || rest.atEnd())) {
        throw token.error("## joins two tokens, so it needs one on each side");
      }
      body.add(token);
    }
    return new Macro(parameters, variadic, body);
  }

  static String name(Tokens rest) throws CompileError {
    if (rest.peek().sort() != Token.Sort.WORD) {
      throw rest.expected("a name");
    }
    return rest.take().text();
  }

  /**
   * The body, with the contents of each {@code __VA_OPT__} only if there are variable arguments.
   */
  List<Token> bodyFor(List<List<Token>> arguments) {
    if (!variadic) {
      return body;
    }
    boolean keeps = !arguments.get(arguments.size() - 1).isEmpty();
    List<Token> kept = new ArrayList<>();
    int open = 0;
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      if (open > 0) {
        open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        if (open > 0 && keeps) {
          kept.add(token);
        }
      } else if (token.is("__VA_OPT__") && i + 1 < body.size() && body.get(i + 1).is("(")) {
        open = 1;
        i++;
      } else {
        kept.add(token);
      }
    }
    return kept;
  }

  /** Which parameter a token of the body is; -1 if none. */
  int parameter(Token token) {
    return parameters == null ? -1 : parameters.indexOf(token.text());
  }
}
