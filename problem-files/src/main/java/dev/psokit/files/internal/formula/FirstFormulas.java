package dev.psokit.files.internal.formula;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * All that formulas owe to earlier releases. Release 0.1.0 got log2 and mod wrong for some
 * arguments and misread x²^3. Elsewhere they keep its bits. A prime in a formula's canonical text
 * marks each place where the value may differ, so a formula without one keeps its journals and
 * studies. Release 0.2.0 still compared sums of decimals by their bits; see {@link Decimals}.
 */
public final class FirstFormulas {
  /** Ends the definition of a problem that has a node which {@link Node#isCorrected}. */
  public static final String DECIMALS = "; decimals compared as typed";

  private static final String MARK = "'";

  /** Within this power of two and its inverse, ln x / ln 2 is exact at every power of two. */
  private static final double PLAIN_LOG2 = 0x1p28;

  private static final double EXACT_WHOLE = 0x1p52;

  private FirstFormulas() {}

  /** A problem's definition as release 0.1.0 wrote it. */
  public static String definition(String present) {
    return present.replaceAll("(?<=[)\\d])" + MARK, "");
  }

  /** What goes before a power that follows this token, to tell x²^3 from x^2^3. */
  static String markOfPower(Token previous) {
    return previous.kind() == Token.Kind.SUPERSCRIPT ? MARK : "";
  }

  /** What goes after a call that has been made. */
  static String markOfCall(String name, List<Term> arguments) {
    boolean changed =
        switch (name) {
          case "log2" -> log2MayChange(arguments.get(0).numbers().range);
          case "mod" ->
              modMayChange(arguments.get(0).numbers().range, arguments.get(1).numbers().range);
          default -> false;
        };
    return changed ? MARK : "";
  }

  /** Exact at a power of two, so that floor and ceil of it count bits. */
  static double log2(double x) {
    double plain = plainLog2(x);
    if (!Double.isFinite(plain) || (x >= 1 / PLAIN_LOG2 && x <= PLAIN_LOG2)) {
      return plain;
    }
    int below = x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p64) - 64 : Math.getExponent(x);
    return x == Math.scalb(1.0, below)
        ? below
        : Math.max(Math.nextUp((double) below), Math.min(Math.nextDown(below + 1.0), plain));
  }

  /** Has the divisor's sign, and is smaller than it. */
  static double mod(double x, double y) {
    double plain = plainMod(x, y);
    boolean inRange = y > 0 ? plain >= 0 && plain < y : plain <= 0 && plain > y;
    if (inRange && Math.abs(x) < EXACT_WHOLE && Math.abs(x / y) < EXACT_WHOLE) {
      return plain;
    }
    double rest = x % y + 0.0;
    double shifted = rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
    return shifted == y ? Math.nextAfter(y, 0) : shifted;
  }

  private static boolean log2MayChange(Range x) {
    return x.isPoint()
        ? Double.compare(log2(x.least()), plainLog2(x.least())) != 0
        : !(x.greatest() <= PLAIN_LOG2 && (x.whole() || x.least() >= 1 / PLAIN_LOG2));
  }

  private static boolean modMayChange(Range x, Range y) {
    if (x.isPoint() && y.isPoint()) {
      return Double.compare(mod(x.least(), y.least()), plainMod(x.least(), y.least())) != 0;
    }
    boolean small = x.magnitude() < EXACT_WHOLE && y.magnitude() < EXACT_WHOLE;
    return !(small && y.whole() && (x.whole() || (x.least() >= 0 && y.least() >= 0)));
  }

  private static double plainLog2(double x) {
    return Math.log(x) / Math.log(2);
  }

  private static double plainMod(double x, double y) {
    return x - y * Math.floor(x / y);
  }

  /**
   * Limits on a node's value over the variables' bounds, as far as simple arithmetic shows them.
   * They decide the marks, which are stored, so they must not be made any sharper.
   */
  record Range(double least, double greatest, boolean whole) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    static Range of(double value) {
      return new Range(value, value, value == Math.rint(value));
    }

    static Range of(Operation operation, Range x, Range y) {
      return switch (operation) {
        case ADD, SUBTRACT, MULTIPLY, MIN, MAX ->
            corners(operation::apply, x, y, x.whole && y.whole);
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
}
