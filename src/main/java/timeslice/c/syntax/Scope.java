package timeslice.c.syntax;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;

/** The names that one block declares. A tag is kept as "struct node", so it cannot clash. */
final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Symbol> symbols = new HashMap<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  Scope outer() {
    return requireNonNull(outer);
  }

  @Nullable Symbol find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Symbol symbol = scope.findHere(name);
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  @Nullable Symbol findHere(String name) {
    return symbols.get(name);
  }

  void declare(Token name, Symbol symbol) throws CompileError {
    if (symbols.putIfAbsent(name.text(), symbol) != null) {
      throw alreadyDefined(name);
    }
  }

  void redeclare(Token name, Symbol symbol) {
    symbols.put(name.text(), symbol);
  }

  static CompileError alreadyDefined(Token name) {
    return name.error(name.quoted() + " is already defined; remove one, or choose another name");
  }
}
