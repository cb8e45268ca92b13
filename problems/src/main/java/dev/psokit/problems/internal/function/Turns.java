package dev.psokit.problems.internal.function;

/**
 * Sines and cosines of angles measured in turns. Dropping whole turns is exact, and what remains
 * needs one polynomial and no branch, so the JIT compiles these loops to vector instructions. No
 * fused multiply-add is used: it would be very slow on processors that lack it.
 */
public final class Turns {
  /** The turns in one radian. */
  public static final double PER_RADIAN = 1 / (2 * Math.PI);

  private Turns() {}

  /** {@code cos(2 pi t)}, within 1e-15 and never above 1. */
  public static double cos(double t) {
    double s = halfSine(t);
    return 1 - 2 * s * s;
  }

  /** {@code sin(2 pi t)}, within 1e-15 plus the rounding of {@code t - 0.25}. */
  public static double sin(double t) {
    return cos(t - 0.25);
  }

  /** Sets each element of the result, which may be the argument, to {@link #cos(double)}. */
  public static void cos(double[] t, double[] result) {
    for (int j = 0; j < result.length; j++) {
      result[j] = cos(t[j]);
    }
  }

  /**
   * {@code sin(pi t)} up to its sign. The polynomial interpolates {@code sin(pi r) / r} at nine
   * Chebyshev nodes of {@code r^2} in [0, 1/4], with a relative error of 3e-19 before rounding.
   */
  public static double halfSine(double t) {
    double r = t - Math.rint(t);
    double u = r * r;
    double p = 7.697826768224191e-7 * u - 2.1903497074626018e-5;
    p = p * u + 4.662998161898394e-4;
    p = p * u - 0.007370430505916944;
    p = p * u + 0.0821458865731029;
    p = p * u - 0.5992645293189447;
    p = p * u + 2.5501640398773007;
    p = p * u - 5.167712780049969;
    return r * (p * u + Math.PI);
  }
}
