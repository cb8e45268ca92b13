package dev.psokit.files.internal.formula;

/**
 * The two functions that release 0.1.0 got wrong for some arguments. Elsewhere they keep its bits,
 * and a formula that cannot reach those arguments keeps its journals and studies.
 */
final class Corrections {
  /** Within this power of two and its inverse, ln x / ln 2 is exact at every power of two. */
  private static final double PLAIN_LOG2 = 0x1p28;

  private static final double EXACT_WHOLE = 0x1p52;

  private Corrections() {}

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

  /** Whether a call may have another value than in release 0.1.0. */
  static boolean mayChange(Operation function, Range x, Range y) {
    if (function == Operation.LOG2) {
      return x.isPoint()
          ? Double.compare(log2(x.least()), plainLog2(x.least())) != 0
          : !(x.greatest() <= PLAIN_LOG2 && (x.whole() || x.least() >= 1 / PLAIN_LOG2));
    }
    if (function != Operation.MOD) {
      return false;
    }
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
}
