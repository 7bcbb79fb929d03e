package timeslice.c.compile;

import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;

/** Writes a place in memory as the source does, for messages. */
final class Spelling {
  private static final int DEEPEST = 8;
  private static final String LEFT_OUT = "...";

  private Spelling() {}

  static String of(Expr place) {
    return of(place, DEEPEST);
  }

  static String ofTarget(Expr pointer) {
    return target(pointer, DEEPEST);
  }

  private static String of(Expr given, int depth) {
    Expr expr = uncast(given);
    if (depth == 0) {
      return LEFT_OUT;
    } else if (expr instanceof Expr.Member member) {
      String whole = of(member.whole(), depth - 1);
      return (whole.startsWith("*") ? grouped(whole.substring(1)) + "->" : whole + ".")
          + member.field().name();
    } else if (expr instanceof Expr.Pointee pointee) {
      return target(pointee.pointer(), depth);
    } else if (expr instanceof Expr.AddressOf address && address.place().type().isArray()) {
      return of(address.place(), depth - 1);
    } else if (expr instanceof Expr.Call call) {
      return call.token().text() + "()";
    }
    Token.Sort sort = expr.token().sort();
    boolean named = expr.isPlace() || expr instanceof Expr.Constant;
    return named && (sort == Token.Sort.WORD || sort == Token.Sort.NUMBER)
        ? expr.token().text()
        : LEFT_OUT;
  }

  private static String target(Expr given, int depth) {
    Expr pointer = uncast(given);
    if (pointer instanceof Expr.Offset offset) {
      return grouped(of(offset.pointer(), depth - 1))
          + "["
          + of(offset.count(), Math.min(2, depth - 1))
          + "]";
    }
    return pointer instanceof Expr.AddressOf address
        ? of(address.place(), depth - 1)
        : "*" + of(pointer, depth - 1);
  }

  private static String grouped(String pointer) {
    return pointer.startsWith("*") ? "(" + pointer + ")" : pointer;
  }

  private static Expr uncast(Expr expr) {
    return expr instanceof Expr.Convert convert ? uncast(convert.operand()) : expr;
  }
}
