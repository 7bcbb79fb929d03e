package timeslice.c.lex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros that are defined, and the total size of their expansions. */
final class Macros {
  /** The supplied headers whose macros count as defined. */
  final Set<String> headers = new HashSet<>();

  /** A macro is not expanded inside its own expansion. */
  final Set<String> expanding = new HashSet<>();

  /** A name that was removed by #undef stays here, with null for its macro. */
  private final Map<String, @Nullable Macro> defined = new HashMap<>();

  private final List<Map.Entry<String, Optional<Macro>>> pushed = new ArrayList<>();
  private int size;
  int counter;

  void define(String name, @Nullable Macro macro) {
    defined.put(name, macro);
  }

  @Nullable Macro find(String name) throws CompileError {
    Headers.Declaration supplied = headers.isEmpty() ? null : Headers.macro(name);
    if (supplied != null && headers.contains(supplied.header()) && !defined.containsKey(name)) {
      defineAs(supplied.text());
    }
    return defined.get(name);
  }

  /** The text is what would follow {@code #define}. */
  void defineAs(String text) throws CompileError {
    List<Token> tokens = Lexer.all(Headers.FILE, text);
    tokens.add(tokens.get(0).with(Token.Sort.NEWLINE, "\n"));
    Tokens rest = new Tokens(tokens);
    define(Macro.name(rest), Macro.parse(rest));
  }

  /** Lets a header define the name again. */
  void forget(String name) {
    defined.remove(name);
  }

  void push(String name) throws CompileError {
    pushed.add(Map.entry(name, Optional.ofNullable(find(name))));
  }

  void pop(String name) {
    for (int i = pushed.size() - 1; i >= 0; i--) {
      if (pushed.get(i).getKey().equals(name)) {
        define(name, pushed.remove(i).getValue().orElse(null));
        return;
      }
    }
  }

  void grow(Token token, int characters) throws CompileError {
    size += characters;
    if (size > Bounds.SOURCE) {
      throw token.error("with its macros expanded, the source is over 1 MB; make them smaller");
    }
  }
}
