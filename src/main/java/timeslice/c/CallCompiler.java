package timeslice.c;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** Checks the arguments of a call, and compiles it. */
final class CallCompiler {
  private final Unit unit;

  CallCompiler(Unit unit) {
    this.unit = unit;
  }

  /** Refuses a call of anything that is no function, before its arguments are read. */
  void requireFunction(Token name) throws CompileError {
    Symbol symbol = unit.scope.find(name.text());
    if (symbol != null && !(symbol instanceof Function)) {
      throw name.error(name.quoted() + " is no function, so it cannot be called");
    } else if (symbol == null && Builtin.named(name.text()) == null) {
      List<String> known = new ArrayList<>();
      for (Builtin builtin : Builtin.values()) {
        if (builtin.spelling.startsWith("OS") == name.text().startsWith("OS")) {
          known.add(builtin.spelling);
        }
      }
      throw name.error(
          "the function "
              + name.quoted()
              + " is not defined here and not supported; define it, or use one of "
              + String.join(", ", known));
    }
  }

  Expr call(Token name, List<Expr> arguments) throws CompileError {
    if (unit.scope.find(name.text()) instanceof Function function) {
      Code code = push(convert(name, arguments, function.parameters, false));
      return Expr.computed(
          function.result, code.add(Op.CALL, name, Kind.VOID, function.number), name);
    }
    Builtin builtin = requireNonNull(Builtin.named(name.text()));
    List<Expr> converted = convert(name, arguments, builtin.parameters(), builtin.format() >= 0);
    if (builtin == Builtin.STRCMP) {
      String left = unit.literalOf(converted.get(0));
      String right = unit.literalOf(converted.get(1));
      if (left != null && right != null) {
        // gcc works this out itself, and then gives only -1, 0 or 1.
        return Expr.constant(Type.INT, Integer.signum(left.compareTo(right)), name);
      }
    }
    int site = unit.addCallSite(site(builtin, converted));
    return Expr.computed(
        builtin.result(), push(converted).add(Op.BUILTIN, name, Kind.VOID, site), name);
  }

  private static List<Expr> convert(
      Token name, List<Expr> arguments, List<Type> parameters, boolean more) throws CompileError {
    int count = parameters.size();
    if (arguments.size() < count || (arguments.size() > count && !more)) {
      String wanted = (more ? "at least " : "") + count + (count == 1 ? " argument" : " arguments");
      throw name.error(name.quoted() + " takes " + wanted + ", but is given " + arguments.size());
    }
    List<Expr> converted = new ArrayList<>();
    for (Expr argument : arguments) {
      argument.requireValue();
      int index = converted.size();
      converted.add(index < count ? argument.assignedTo(parameters.get(index)) : argument);
    }
    return converted;
  }

  /** From right to left, as gcc's build evaluates them. */
  private static Code push(List<Expr> arguments) {
    Code code = new Code();
    for (int i = arguments.size() - 1; i >= 0; i--) {
      code.add(arguments.get(i).load());
    }
    return code;
  }

  private CallSite site(Builtin builtin, List<Expr> arguments) throws CompileError {
    List<Type> types = new ArrayList<>();
    long longestText = 0;
    for (Expr argument : arguments) {
      types.add(argument.type());
      if (argument.type().isAddress() && builtin != Builtin.TIME) {
        String literal = unit.literalOf(argument);
        longestText += literal == null ? Bounds.TEXT : literal.length();
      }
    }
    if (builtin.format() >= 0) {
      List<Type> values = types.subList(builtin.format() + 1, types.size());
      longestText += checkFormat(arguments.get(builtin.format()), values);
    }
    boolean numbered =
        !types.isEmpty() && types.get(0).isInteger() && arguments.get(0).isConstant();
    String started = builtin == Builtin.CREATE ? unit.literalOf(arguments.get(1)) : null;
    return new CallSite(
        builtin,
        types,
        numbered ? Long.valueOf(arguments.get(0).value()) : null,
        started == null ? null : Literals.decode(started),
        builtin.writesBuffer() || longestText >= Bounds.TEXT);
  }

  /** Checks a literal format, and returns the most bytes that its numbers and padding can take. */
  private long checkFormat(Expr format, List<Type> values) throws CompileError {
    String literal = unit.literalOf(format);
    List<Conversion> conversions = Conversion.allOf(literal == null ? "" : literal);
    String problem = Conversion.problem(conversions, values);
    if (problem != null) {
      throw format.token().error(problem);
    }
    long longest = 0;
    for (Conversion conversion : conversions) {
      longest += conversion.longest();
    }
    return longest;
  }
}
