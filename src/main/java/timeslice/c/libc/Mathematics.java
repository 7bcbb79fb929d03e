package timeslice.c.libc;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import timeslice.c.machine.Call;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.c.type.Numbers;

/** The functions of {@code math.h}. StrictMath makes them the same on every machine. */
final class Mathematics {
  private Mathematics() {}

  /** A name with the suffix f works on floats, and one with the suffix l on long doubles. */
  static Row<Libc.Caller> row(String name) {
    boolean suffixed =
        (name.endsWith("f") && !name.equals("modf"))
            || (name.endsWith("l") && !name.equals("ceil"));
    ToDoubleFunction<Call> function =
        function(suffixed ? name.substring(0, name.length() - 1) : name);
    Kind result = suffixed && name.endsWith("f") ? Kind.FLOAT : Kind.DOUBLE;
    return Row.inMemory(call -> Numbers.real(result, function.applyAsDouble(call)));
  }

  private static ToDoubleFunction<Call> function(String name) {
    return switch (name) {
      case "sqrt" -> unary(Math::sqrt);
      case "cbrt" -> unary(StrictMath::cbrt);
      case "pow" -> binary((x, y) -> x == 1 ? 1 : StrictMath.pow(x, y));
      case "exp" -> unary(StrictMath::exp);
      case "exp2" -> unary(x -> StrictMath.pow(2, x));
      case "expm1" -> unary(StrictMath::expm1);
      case "log" -> unary(StrictMath::log);
      case "log2" -> unary(Mathematics::log2);
      case "log10" -> unary(StrictMath::log10);
      case "log1p" -> unary(StrictMath::log1p);
      case "sin" -> unary(StrictMath::sin);
      case "cos" -> unary(StrictMath::cos);
      case "tan" -> unary(StrictMath::tan);
      case "asin" -> unary(StrictMath::asin);
      case "acos" -> unary(StrictMath::acos);
      case "atan" -> unary(StrictMath::atan);
      case "atan2" -> binary(StrictMath::atan2);
      case "sinh" -> unary(StrictMath::sinh);
      case "cosh" -> unary(StrictMath::cosh);
      case "tanh" -> unary(StrictMath::tanh);
      case "hypot" -> binary(StrictMath::hypot);
      case "fabs" -> unary(Math::abs);
      case "floor" -> unary(Math::floor);
      case "ceil" -> unary(Math::ceil);
      case "trunc" -> unary(Mathematics::truncate);
      case "round" ->
          unary(x -> Math.abs(x - truncate(x)) >= 0.5 ? truncate(x) + Math.signum(x) : truncate(x));
      case "rint", "nearbyint" -> unary(Math::rint);
      case "fmod" -> binary((x, y) -> x % y);
      case "remainder" -> binary(Math::IEEEremainder);
      case "fmin" -> binary((x, y) -> Double.isNaN(x) || y < x ? y : x);
      case "fmax" -> binary((x, y) -> Double.isNaN(x) || y > x ? y : x);
      case "copysign" -> binary(Math::copySign);
      case "ldexp" -> call -> Math.scalb(call.real(0), call.integer(1));
      case "modf" ->
          call -> {
            double x = call.real(0);
            call.memory.store(
                call.argument(1), Kind.DOUBLE, Double.doubleToRawLongBits(truncate(x)));
            return x - truncate(x);
          };
      case "frexp" ->
          call -> {
            double x = call.real(0);
            int exponent = x == 0 || !Double.isFinite(x) ? 0 : Math.getExponent(x) + 1;
            call.memory.store(call.argument(1), Kind.INT, exponent);
            return Math.scalb(x, -exponent);
          };
      default -> throw Row.missing(name);
    };
  }

  private static ToDoubleFunction<Call> unary(DoubleUnaryOperator function) {
    return call -> function.applyAsDouble(call.real(0));
  }

  private static ToDoubleFunction<Call> binary(DoubleBinaryOperator function) {
    return call -> function.applyAsDouble(call.real(0), call.real(1));
  }

  private static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** Exact for a power of two. */
  private static double log2(double x) {
    int exponent = x > 0 && Double.isFinite(x) ? Math.getExponent(x) : 0;
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }
}
