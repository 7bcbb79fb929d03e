package timeslice.c.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Literals;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Local;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/** Parses the compiler's built-ins, which look like calls or names. The headers use them. */
final class Intrinsics extends Parser {
  Intrinsics(Unit unit) {
    super(unit);
  }

  /** Returns null, and reads nothing, if the next name is not a built-in. */
  @Nullable Expr parse() throws CompileError {
    Token name = tokens.peek();
    return switch (name.text()) {
      case "__func__", "__FUNCTION__", "__PRETTY_FUNCTION__" ->
          unit.linker.literal(
              Literals.encode(unit.owner == null ? "" : unit.owner.name.text()),
              Kind.CHAR,
              tokens.take());
      case "_Generic" -> close(generic(open()));
      case "__builtin_va_arg" -> close(nextArgument(open()));
      case "__builtin_types_compatible_p" -> close(compatible(open()));
      case "__builtin_rest" -> rest(tokens.take());
      case "__builtin_if_struct" -> {
        open();
        yield close(ifStruct());
      }
      case "__builtin_before" -> close(before(open()));
      case "__sync_val_compare_and_swap" -> compareAndSwap(tokens.take(), false);
      case "__builtin_compare_and_swap" -> compareAndSwap(tokens.take(), true);
      case "__builtin_ordered" -> close(ordered(open()));
      case "__builtin_fence" -> close(new Expr.Fence(Type.VOID, open(), order()));
      default -> null;
    };
  }

  private Token open() throws CompileError {
    Token name = tokens.take();
    unit.enter(tokens.expect("("));
    return name;
  }

  private Expr close(Expr value) throws CompileError {
    tokens.expect(")");
    unit.leave();
    return value;
  }

  private Type typeName() throws CompileError {
    return new DeclaratorParser(unit).typeName();
  }

  private Expr generic(Token keyword) throws CompileError {
    Type subject = unit.expressions().assignment().type().decayed();
    Expr chosen = null;
    Expr otherwise = null;
    while (tokens.accept(",")) {
      Type type = tokens.accept("default") ? null : typeName();
      tokens.expect(":");
      Expr value = unit.expressions().assignment();
      if (type == null) {
        otherwise = value;
      } else if (type.matches(subject) && !type.isConst()) {
        chosen = value;
      }
    }
    chosen = chosen == null ? otherwise : chosen;
    if (chosen == null) {
      throw keyword.error("this _Generic has no choice for " + subject.spelling());
    }
    return chosen;
  }

  private Expr compatible(Token name) throws CompileError {
    Type first = typeName();
    tokens.expect(",");
    return Expr.ofInt(name, first.matches(typeName()) ? 1 : 0);
  }

  /** The first or the second of two expressions in brackets; the other is not even parsed. */
  private Expr ifStruct() throws CompileError {
    boolean isStruct = unit.expressions().assignment().type().isStruct();
    tokens.expect(",");
    if (!isStruct) {
      tokens.skipPair("(", ")");
      tokens.expect(",");
    }
    Expr chosen = unit.expressions().assignment();
    if (isStruct) {
      tokens.expect(",");
      tokens.skipPair("(", ")");
    }
    return chosen;
  }

  /** Where the arguments after the named ones are. */
  private Expr rest(Token name) throws CompileError {
    Local rest = unit.body == null ? null : unit.body.rest;
    if (rest == null) {
      throw name.error("va_start needs a function whose parameters end with '...'");
    }
    return rest.at(name);
  }

  /** A va_list begins with a pointer to the next argument. A struct is passed as its address. */
  private Expr nextArgument(Token name) throws CompileError {
    Expr list =
        Conversions.cast(unit, unit.expressions().assignment(), Type.LONG.pointer().pointer());
    tokens.expect(",");
    Type type = typeName();
    Expr cell =
        Assignments.step(
            unit, name.with(Token.Sort.SIGN, "++"), Operators.pointee(name, list), true);
    if (type.isStruct()) {
      return Operators.pointee(
          name, Operators.pointee(name, Conversions.to(cell, type.pointer().pointer())));
    }
    Type passed = type.kind().isFloating() ? Type.DOUBLE : Type.LONG;
    return Conversions.cast(
        unit, Operators.pointee(name, Conversions.to(cell, passed.pointer())), type);
  }

  /** An assignment that yields the old value. */
  private Expr before(Token name) throws CompileError {
    Expr change = unit.expressions().assignment();
    if (change instanceof Expr.Update update) {
      return new Expr.Update(
          update.type(), name, update.place(), update.operand(), update.result(), true);
    } else if (change instanceof Expr.Assign assign && assign.type().isScalar()) {
      Expr given = new Expr.Given(assign.type(), name, false);
      return new Expr.Update(assign.type(), name, assign.place(), assign.value(), given, true);
    }
    throw name.error("an atomic operation needs an integer or a pointer");
  }

  private Expr order() throws CompileError {
    return Conversions.cast(unit, unit.expressions().assignment(), Type.INT);
  }

  private Expr ordered(Token name) throws CompileError {
    Expr pointer = unit.expressions().assignment();
    Type type = Operators.pointee(name, pointer).type().pointer();
    tokens.expect(",");
    Expr order = order();
    return new Expr.Ordered(
        type,
        name,
        Conversions.cast(unit, pointer, type),
        order,
        tokens.accept(",") ? order() : null);
  }

  private Expr compareAndSwap(Token name, boolean mayBeWeak) throws CompileError {
    List<Expr> arguments = unit.expressions().arguments();
    Expr place =
        arguments.size() == (mayBeWeak ? 4 : 3) ? Operators.pointee(name, arguments.get(0)) : null;
    if (place == null || !place.type().isScalar()) {
      throw name.error(
          "compare-and-swap takes a pointer to an integer or a pointer, and two values");
    }
    Type type = place.type().decayed();
    Expr expected = Conversions.cast(unit, arguments.get(1), type);
    Expr desired = Conversions.cast(unit, arguments.get(2), type);
    Local weak = mayBeWeak && arguments.get(3) instanceof Expr.OfLocal named ? named.local() : null;
    return new Expr.CompareAndSwap(type, name, place, expected, desired, weak);
  }
}
