package timeslice.c.libc;

import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import timeslice.c.machine.Call;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;
import timeslice.c.type.Numbers;

/** The functions of {@code math.h}. StrictMath makes them the same on every machine. */
final class Mathematics {
  private static final Set<String> NO_SECOND_REAL = Set.of("ldexp", "frexp", "modf");
  private static final Set<String> POSITIVE_NAN = Set.of("asin", "acos", "log10");
  private static final Set<String> MAY_UNDERFLOW = Set.of("exp", "exp2", "pow", "ldexp");

  private Mathematics() {}

  /** A name with the suffix f works on floats, and one with the suffix l on long doubles. */
  static Row<Libc.Caller> row(String name) {
    boolean suffixed =
        (name.endsWith("f") && !name.equals("modf"))
            || (name.endsWith("l") && !name.equals("ceil"));
    String plain = suffixed ? name.substring(0, name.length() - 1) : name;
    ToDoubleFunction<Call> function = function(plain);
    Kind result = suffixed && name.endsWith("f") ? Kind.FLOAT : Kind.DOUBLE;
    return Row.inMemory(
        call -> {
          double value = function.applyAsDouble(call);
          return Numbers.real(
              result, checked(call, plain, result == Kind.FLOAT ? (float) value : value));
        });
  }

  /** Sets errno for a result that is out of range or no number, and gives a NaN glibc's sign. */
  private static double checked(Call call, String name, double value) {
    if (Double.isFinite(value) && value != 0) {
      return value;
    }
    double x = call.real(0);
    double y =
        call.function().type.signature().parameters().size() == 2 && !NO_SECOND_REAL.contains(name)
            ? call.real(1)
            : 0;
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return !Double.isNaN(value) || name.equals("fabs") || name.equals("copysign")
          ? value
          : Double.isNaN(x) ? x : y;
    } else if (Double.isNaN(value)) {
      call.fail(Errno.EDOM);
      return Math.copySign(Double.NaN, POSITIVE_NAN.contains(name) ? 1 : -1);
    } else if (Double.isFinite(x)
        && Double.isFinite(y)
        && (value != 0 || (x != 0 && MAY_UNDERFLOW.contains(name)))) {
      call.fail(Errno.ERANGE);
    }
    return value;
  }

  private static ToDoubleFunction<Call> function(String name) {
    return switch (name) {
      case "sqrt" -> unary(Math::sqrt);
      case "cbrt" -> unary(StrictMath::cbrt);
      case "pow" ->
          binary((x, y) -> x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : StrictMath.pow(x, y));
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
            return Math.copySign(Double.isInfinite(x) ? 0 : x - truncate(x), x);
          };
      case "frexp" ->
          call -> {
            double x = call.real(0);
            int exponent = x == 0 || !Double.isFinite(x) ? 0 : exponent(x) + 1;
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

  /** Also right for a subnormal number. */
  private static int exponent(double x) {
    return Math.abs(x) < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(x, Long.SIZE)) - Long.SIZE
        : Math.getExponent(x);
  }

  /** Exact for a power of two. */
  private static double log2(double x) {
    int exponent = x > 0 && Double.isFinite(x) ? exponent(x) : 0;
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }
}
