package timeslice.c.syntax;

import java.util.Set;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.lex.Tokens;
import timeslice.c.tree.Global;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/** What {@code __attribute__} and {@code _Alignas} say of a declaration. Most have no effect. */
final class GnuAttributes {
  private static final Set<String> REFUSED =
      Set.of("cleanup", "vector_size", "alias", "ifunc", "scalar_storage_order");
  private static final int LARGEST_ALIGNMENT = 1 << 16;
  private static final int DEFAULT_ALIGNMENT = 16;

  private static final int LAST_PRIORITY = 65_535;

  boolean packed;
  int aligned = 1;

  /** The bytes that a mode gives an integer; 0 if there is none. */
  private int bytes;

  private int constructor = Global.NEVER;
  private int destructor = Global.NEVER;

  static boolean startsAt(Token token) {
    return token.is("__attribute__") || token.is("__attribute") || token.is("_Alignas");
  }

  static boolean isAssembly(Token token) {
    return token.is("asm") || token.is("__asm__") || token.is("__asm");
  }

  /** Reads all the attributes that come next. */
  GnuAttributes read(Unit unit) throws CompileError {
    Tokens tokens = unit.tokens;
    while (startsAt(tokens.peek())) {
      if (tokens.take().is("_Alignas")) {
        align(unit);
        continue;
      }
      tokens.expect("(");
      tokens.expect("(");
      do {
        if (tokens.peek().sort() == Token.Sort.WORD) {
          attribute(unit, tokens.take());
        }
      } while (tokens.accept(","));
      tokens.expect(")");
      tokens.expect(")");
    }
    return this;
  }

  private void attribute(Unit unit, Token token) throws CompileError {
    Tokens tokens = unit.tokens;
    String name = token.text().replace("__", "");
    packed |= name.equals("packed");
    if (REFUSED.contains(name)) {
      throw token.error("the attribute " + token.quoted() + " is not supported; remove it");
    } else if (name.equals("constructor")) {
      constructor = priority(unit, token);
    } else if (name.equals("destructor")) {
      destructor = priority(unit, token);
    } else if (name.equals("aligned")) {
      align(unit);
    } else if (tokens.at("(")) {
      if (name.equals("mode")) {
        bytes = bytesOf(tokens.peekSecond());
      }
      tokens.skipPair("(", ")");
    }
  }

  private static int priority(Unit unit, Token token) throws CompileError {
    if (unit.linker.isLibrary()) {
      throw token.error(
          "the attribute " + token.quoted() + " is not supported in a library; remove it");
    }
    long priority = LAST_PRIORITY;
    if (unit.tokens.accept("(")) {
      priority = unit.tokens.at(")") ? priority : unit.expressions().constant("a priority");
      unit.tokens.expect(")");
    }
    if (priority < 0 || priority > LAST_PRIORITY) {
      throw token.error("the priority of " + token.quoted() + " must be from 0 to 65535");
    }
    return (int) priority;
  }

  /** Marks a function as a constructor or a destructor, if these attributes say so. */
  void mark(Global function) {
    function.constructor = constructor == Global.NEVER ? function.constructor : constructor;
    function.destructor = destructor == Global.NEVER ? function.destructor : destructor;
  }

  private static int bytesOf(Token mode) throws CompileError {
    return switch (mode.text().replace("__", "")) {
      case "QI", "byte" -> 1;
      case "HI" -> 2;
      case "SI" -> 4;
      case "DI", "word", "pointer" -> 8;
      default -> throw mode.error("the mode " + mode.quoted() + " is not supported");
    };
  }

  private void align(Unit unit) throws CompileError {
    Token start = unit.tokens.peek();
    long value = DEFAULT_ALIGNMENT;
    if (unit.tokens.accept("(")) {
      unit.enter(start);
      value =
          TypeParser.startsType(unit, unit.tokens.peek())
              ? new DeclaratorParser(unit).typeName().alignment()
              : unit.expressions().constant("an alignment");
      unit.leave();
      unit.tokens.expect(")");
    }
    if (value < 0 || Long.bitCount(value) > 1 || value > LARGEST_ALIGNMENT) {
      throw start.error("an alignment must be a power of two, up to 65536");
    }
    aligned = Math.max(aligned, (int) value);
  }

  Type applyTo(Type type) {
    for (int i = Kind.SIGNED_CHAR.ordinal();
        bytes > 0 && type.isInteger() && Kind.of(i).isInteger();
        i++) {
      if (Kind.of(i).size == bytes && Kind.of(i).signed == type.kind().signed) {
        return Type.of(Kind.of(i));
      }
    }
    return type;
  }
}
