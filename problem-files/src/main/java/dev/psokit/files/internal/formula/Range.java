package dev.psokit.files.internal.formula;

import java.util.function.DoubleBinaryOperator;

/** Limits on a node's value over the variables' bounds, as far as simple arithmetic shows them. */
record Range(double least, double greatest, boolean whole) {
  static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  static Range of(double value) {
    return new Range(value, value, value == Math.rint(value));
  }

  static Range of(Operation operation, Range x, Range y) {
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, MIN, MAX -> corners(operation::apply, x, y, x.whole && y.whole);
      case DIVIDE -> y.least > 0 || y.greatest < 0 ? corners(operation::apply, x, y, false) : ANY;
      case NEGATE -> corners(operation::apply, x, x, x.whole);
      case FLOOR, CEIL, ROUND -> corners(operation::apply, x, x, true);
      case ABS -> new Range(Math.max(0, x.least), x.magnitude(), x.whole);
      default -> ANY;
    };
  }

  private static Range corners(DoubleBinaryOperator function, Range x, Range y, boolean whole) {
    double a = function.applyAsDouble(x.least, y.least);
    double b = function.applyAsDouble(x.least, y.greatest);
    double c = function.applyAsDouble(x.greatest, y.least);
    double d = function.applyAsDouble(x.greatest, y.greatest);
    double least = Math.min(Math.min(a, b), Math.min(c, d));
    double greatest = Math.max(Math.max(a, b), Math.max(c, d));
    return Double.isNaN(least) ? ANY : new Range(least, greatest, whole);
  }

  boolean isPoint() {
    return Double.compare(least, greatest) == 0;
  }

  double magnitude() {
    return Math.max(Math.abs(least), Math.abs(greatest));
  }
}
