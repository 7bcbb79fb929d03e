package timeslice.c.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.CallSite;
import timeslice.c.code.Function;
import timeslice.c.code.Op;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.Headers;
import timeslice.c.lex.Literals;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.type.Type;

/** Compiles calls. */
final class CallCompiler {

  private final FunctionCompiler function;
  private final Compiler compiler;
  private final Assembler out;

  CallCompiler(FunctionCompiler function) {
    this.function = function;
    this.compiler = function.compiler;
    this.out = function.out;
  }

  /** The arguments are worked out from right to left, as in gcc's build. */
  int call(Expr.Call call, int wanted, CallSite.@Nullable Owner owner) {
    int top = out.top;
    List<Expr> arguments = call.arguments();
    Function callee = compiler.functionAt(call.callee());
    int pointer = callee == null ? function.expressions().value(call.callee()) : 0;
    int first = out.top;
    List<Type> types = new ArrayList<>();
    for (Expr argument : arguments) {
      types.add(argument.type());
      out.newSlot();
    }
    for (int i = arguments.size() - 1; i >= 0; i--) {
      function.expressions().into(first + i, arguments.get(i));
    }
    int slot =
        call.type().isStruct()
            ? function.temporary(call.token(), call.type())
            : function.expressions().result(wanted, top);
    compiler.image.sites.add(
        new CallSite(callee, types, number(arguments), started(arguments), owner));
    if (callee != null && callee.header != null && !types.isEmpty() && types.get(0).isPointer()) {
      compiler.image.passed.put(out.address(), Spelling.ofTarget(arguments.get(0)));
    }
    out.emit(call.token(), Op.CALL, slot, first, pointer, compiler.image.sites.size() - 1);
    out.risky(
        call.type().isStruct() || callee == null || (callee.header != null && call.mayFault()));
    out.reachable &= callee == null || !Headers.neverReturns(callee.word);
    return slot;
  }

  private static @Nullable Long number(List<Expr> arguments) {
    return !arguments.isEmpty()
            && arguments.get(0) instanceof Expr.Constant constant
            && (constant.type().isInteger() || constant.type().isPointer())
        ? Long.valueOf(constant.value())
        : null;
  }

  private @Nullable String started(List<Expr> arguments) {
    Global global = arguments.size() < 2 ? null : Global.at(arguments.get(1), compiler.globals);
    String bytes = global == null ? null : global.literal;
    return bytes == null || bytes.length() > 4 * Bounds.NAME || bytes.indexOf(0) >= 0
        ? null
        : Literals.decode(bytes);
  }
}
