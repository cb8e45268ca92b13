package dev.psokit.files.internal.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * What a node computes. None throws outside its domain. A condition is 1, 0, or NaN where it
 * depends on a NaN.
 */
enum Operation {
  ABS(x -> Math.abs(x)),
  SIGN(x -> Math.signum(x)),
  FLOOR(Math::floor),
  CEIL(Math::ceil),
  ROUND(Math::rint),
  SQRT(Math::sqrt),
  CBRT(Math::cbrt),
  EXP(Math::exp),
  EXPM1(Math::expm1),
  LN(Math::log),
  LOG(Math::log),
  LOG1P(Math::log1p),
  LOG2(FirstFormulas::log2),
  LOG10(Math::log10),
  SIN(Math::sin),
  COS(Math::cos),
  TAN(Math::tan),
  ASIN(Math::asin),
  ACOS(Math::acos),
  ATAN(Math::atan),
  SINH(Math::sinh),
  COSH(Math::cosh),
  TANH(Math::tanh),
  ERF(x -> Erf.value(x)),
  ERFC(x -> Erfc.value(x)),
  GAMMA(x -> Gamma.value(x)),
  LGAMMA(Operation::logGamma),
  POW(Math::pow),
  ATAN2(Math::atan2),
  HYPOT(Math::hypot),
  MOD(FirstFormulas::mod),
  MIN((x, y) -> Math.min(x, y)),
  MAX((x, y) -> Math.max(x, y)),

  NEGATE(x -> -x),
  ADD((x, y) -> x + y),
  SUBTRACT((x, y) -> x - y),
  MULTIPLY((x, y) -> x * y),
  DIVIDE((x, y) -> x / y),
  LESS(Operation::less),
  AT_MOST(Operation::atMost),
  EQUAL(Operation::equal),
  AND(Operation::and),
  OR(Operation::or),
  /** The lesser of two, or the one that is not NaN. */
  LESSER((x, y) -> x < y || Double.isNaN(y) ? x : y),
  /** Whether a difference is not 0, but within a finite bound. */
  TIE((x, y) -> x != 0 && Math.abs(x) <= y && Double.isFinite(y) ? 1 : 0),

  CONSTANT,
  INPUT,
  /** One number, as every element of a list. */
  SPREAD,
  IF,
  INDEX,
  SUM,
  CUMSUM,
  DIFF,
  INTERP,
  PRODUCT,
  LEAST,
  GREATEST;

  /** Those that a formula calls by their names. */
  static final List<Operation> FUNCTIONS = List.copyOf(EnumSet.range(ABS, MAX));

  /** How many arguments {@link #apply} uses; 0 for an operation that only {@link Kernels} has. */
  final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // Pure functions.
  private final DoubleBinaryOperator function;

  Operation() {
    this.arity = 0;
    this.function = (x, y) -> Double.NaN;
  }

  Operation(DoubleUnaryOperator function) {
    this.arity = 1;
    this.function = (x, y) -> function.applyAsDouble(x);
  }

  Operation(DoubleBinaryOperator function) {
    this.arity = 2;
    this.function = function;
  }

  double apply(double x, double y) {
    return function.applyAsDouble(x, y);
  }

  /**
   * The logarithm of the gamma function's absolute value, as in C. Below 0 by Euler's reflection.
   */
  private static double logGamma(double x) {
    if (x > 0) {
      return x == Double.POSITIVE_INFINITY ? x : LogGamma.value(x);
    }
    double sine = Math.abs(Math.sin(Math.PI * (x - Math.rint(x))));
    return Math.log(Math.PI / sine) - LogGamma.value(1 - x);
  }

  static double and(double x, double y) {
    return x == 0 || y == 0 ? 0 : x * y;
  }

  static double or(double x, double y) {
    return x == 1 || y == 1 ? 1 : x + y;
  }

  static double equal(double x, double y) {
    return x == y ? 1 : x < y || x > y ? 0 : Double.NaN;
  }

  static double less(double x, double y) {
    return x < y ? 1 : x >= y ? 0 : Double.NaN;
  }

  static double atMost(double x, double y) {
    return x <= y ? 1 : x > y ? 0 : Double.NaN;
  }
}
