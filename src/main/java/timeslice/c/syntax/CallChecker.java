package timeslice.c.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.type.Address;
import timeslice.c.type.Conversion;
import timeslice.c.type.Type;

/** Checks the arguments of a call, and converts them. */
final class CallChecker {
  /** The supplied functions that can fault only on a string, or on a text that is too long. */
  private static final Set<String> HARMLESS =
      Set.of(
          "printf",
          "fprintf",
          "puts",
          "putchar",
          "fflush",
          "strcmp",
          "strlen",
          "abs",
          "rand",
          "srand",
          "time",
          "cpu_burst");

  private static final Set<String> FORMATTING = Set.of("printf", "fprintf", "sprintf", "snprintf");

  private final Unit unit;

  CallChecker(Unit unit) {
    this.unit = unit;
  }

  Expr call(Expr function, List<Expr> given) throws CompileError {
    Token name = function.token();
    Expr callee = Conversions.decayed(function);
    if (!callee.type().isPointer() || !callee.type().target().isFunction()) {
      throw name.error(name.quoted() + " is not a function, so it cannot be called");
    }
    Type type = callee.type().target();
    if (!type.target().isComplete()) {
      throw name.error(type.target().spelling() + " is not defined; list its members first");
    }
    List<Expr> arguments = convert(name, given, type.signature());
    Global global = Global.at(callee, unit.linker.globals);
    String supplied = global == null || global.defined ? "" : global.name.text();
    if (supplied.equals("strcmp") && arguments.size() == 2) {
      String left = literalOf(arguments.get(0));
      String right = literalOf(arguments.get(1));
      if (left != null && right != null) {
        // gcc works this out itself, and then gives only -1, 0 or 1.
        return Expr.ofInt(name, Integer.signum(left.compareTo(right)));
      }
    }
    int fixed = type.signature().parameters().size();
    long longest = longestText(arguments);
    if (FORMATTING.contains(supplied) && fixed > 0) {
      longest += checkFormat(arguments.get(fixed - 1), arguments.subList(fixed, arguments.size()));
    }
    boolean harmless = HARMLESS.contains(supplied) || supplied.startsWith("OS2021_");
    return new Expr.Call(
        type.target(), name, callee, arguments, !harmless || longest >= Bounds.TEXT);
  }

  private List<Expr> convert(Token name, List<Expr> arguments, Type.Signature signature)
      throws CompileError {
    int count = signature.parameters().size();
    if (arguments.size() < count
        || (arguments.size() > count && signature.prototyped() && !signature.variadic())) {
      String least = signature.variadic() ? "at least " : "";
      String wanted = least + count + (count == 1 ? " argument" : " arguments");
      throw name.error(name.quoted() + " takes " + wanted + ", but is given " + arguments.size());
    }
    List<Expr> converted = new ArrayList<>();
    for (Expr argument : arguments) {
      int index = converted.size();
      converted.add(
          index < count
              ? Conversions.assigned(unit, argument, signature.parameters().get(index))
              : Conversions.value(argument));
    }
    return converted;
  }

  /**
   * A pointer may lead to a text of any length, unless it is NULL, a standard stream or a literal.
   */
  private long longestText(List<Expr> arguments) {
    long longest = 0;
    for (Expr argument : arguments) {
      boolean none =
          argument instanceof Expr.Constant constant
              && Address.block(constant.value()) == 0
              && !argument.type().isString();
      if (argument.type().isPointer() && !none) {
        String literal = literalOf(argument);
        longest += literal == null ? Bounds.TEXT : literal.length();
      }
    }
    return longest;
  }

  /** Checks a literal format, and returns the most bytes that its numbers and padding can take. */
  private long checkFormat(Expr format, List<Expr> values) throws CompileError {
    String literal = literalOf(format);
    List<Conversion> conversions = Conversion.allOf(literal == null ? "" : literal);
    List<Type> types = new ArrayList<>();
    for (Expr value : values) {
      types.add(value.type());
    }
    String refusal = Conversion.refusal(conversions);
    String misfit = Conversion.misfit(conversions, types);
    if (refusal != null) {
      unit.refuseIfReached(format.error(refusal));
    } else if (misfit != null) {
      unit.complain(format.token(), misfit);
    }
    long longest = 0;
    for (Conversion conversion : conversions) {
      longest += conversion.longest();
    }
    return longest;
  }

  /** The bytes of the string literal that an expression stands for, up to its first 0; or null. */
  private @Nullable String literalOf(Expr expr) {
    Global global = Global.at(expr, unit.linker.globals);
    String bytes = global == null ? null : global.literal;
    // A const pointer can name a huge literal at every call, which would take too long to check.
    if (bytes == null
        || (bytes.length() > Bounds.NAME && expr.token().sort() != Token.Sort.STRING)) {
      return null;
    }
    return bytes.indexOf(0) < 0 ? bytes : bytes.substring(0, bytes.indexOf(0));
  }
}
