package timeslice.c;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The object-like macros, and their expansion. */
final class Macros {
  private final Map<String, List<Token>> bodies = new HashMap<>();

  /** A macro is not expanded inside its own expansion. */
  private final Set<String> expanding = new HashSet<>();

  private int size;

  void define(String name, List<Token> body) {
    bodies.put(name, body);
  }

  void undefine(String name) {
    bodies.remove(name);
  }

  boolean isDefined(String name) {
    return bodies.containsKey(name);
  }

  /** Adds the token, or what it stands for. All that is added has the token's place. */
  void expand(Token token, List<Token> output) throws CompileError {
    if (token.sort() == Token.Sort.BAD) {
      throw token.error(token.text());
    }
    List<Token> body = bodies.get(token.text());
    if (body == null || !expanding.add(token.text())) {
      grow(token, token.text().length());
      output.add(token);
      return;
    }
    if (expanding.size() > Bounds.NESTING) {
      throw token.error("macros are nested more than 200 deep; define this one more directly");
    }
    for (Token part : body) {
      // Counting the gaps also stops macros that multiply and then expand to nothing.
      grow(token, part.spaced() || isDefined(part.text()) ? 1 : 0);
      expand(token.with(part.sort(), part.text()), output);
    }
    expanding.remove(token.text());
  }

  private void grow(Token token, int characters) throws CompileError {
    size += characters;
    if (size > Bounds.SOURCE) {
      throw token.error("with its macros expanded, the library is over 1 MB; make them smaller");
    }
  }
}
