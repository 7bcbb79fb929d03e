package timeslice.c;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one block declares. */
final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Symbol> symbols = new HashMap<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  /** What the standard headers would declare. A library may declare the same names itself. */
  static Scope standard() {
    Scope scope = new Scope(null);
    scope.alias(Kind.BOOL, "bool");
    scope.alias(Kind.CHAR, "int8_t");
    scope.alias(Kind.UNSIGNED_CHAR, "uint8_t");
    scope.alias(Kind.SHORT, "int16_t");
    scope.alias(Kind.UNSIGNED_SHORT, "uint16_t");
    scope.alias(Kind.INT, "int32_t");
    scope.alias(Kind.UNSIGNED_INT, "uint32_t");
    scope.alias(Kind.LONG, "int64_t", "time_t", "ssize_t");
    scope.alias(Kind.UNSIGNED_LONG, "uint64_t", "size_t");
    scope.constant("NULL", Type.NULL, 0);
    scope.constant("false", Type.INT, 0);
    scope.constant("true", Type.INT, 1);
    scope.constant("stdout", Type.STREAM, 1);
    scope.constant("stderr", Type.STREAM, 2);
    scope.constant("EOF", Type.INT, -1);
    scope.constant("RAND_MAX", Type.INT, Integer.MAX_VALUE);
    scope.constant("INT_MIN", Type.INT, Integer.MIN_VALUE);
    scope.constant("INT_MAX", Type.INT, Integer.MAX_VALUE);
    scope.constant("UINT_MAX", Type.of(Kind.UNSIGNED_INT), 0xFFFF_FFFFL);
    scope.constant("LONG_MIN", Type.LONG, Long.MIN_VALUE);
    scope.constant("LONG_MAX", Type.LONG, Long.MAX_VALUE);
    scope.constant("ULONG_MAX", Type.SIZE, -1);
    scope.constant("LLONG_MIN", Type.LONG, Long.MIN_VALUE);
    scope.constant("LLONG_MAX", Type.LONG, Long.MAX_VALUE);
    scope.constant("ULLONG_MAX", Type.SIZE, -1);
    return scope;
  }

  private void alias(Kind kind, String... names) {
    for (String name : names) {
      symbols.put(name, new Symbol.Alias(Type.of(kind)));
    }
  }

  private void constant(String name, Type type, long value) {
    symbols.put(name, new Symbol.Constant(type, value));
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
      throw name.error(name.quoted() + " is already defined; remove one, or choose another name");
    }
  }
}
