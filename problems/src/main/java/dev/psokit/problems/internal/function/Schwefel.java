package dev.psokit.problems.internal.function;

/**
 * {@code c D - sum x_j sin(sqrt |x_j|)}. Beyond 500 the sum would go on falling, so a rotated or
 * shifted form needs another term there.
 */
public final class Schwefel {
  /** The coordinate of the optimum. */
  public static final double OPTIMUM = 420.9687462275036;

  /** The constant that makes the minimum 0. */
  public static final double EXACT = 418.9828872724338;

  /** The constant as it is usually printed, which leaves a floor of 1.27e-5 a variable. */
  public static final double ROUNDED = 418.9829;

  private static final double EDGE = 500;

  private Schwefel() {}

  /** Beyond the edge, a term is the penalty {@code 0.001 (|x| - 500)^2} alone. */
  public static Landscape penalized(int dimension, double constant) {
    return () -> {
      double[] waves = new double[dimension];
      return x -> {
        waves(x, waves);
        double sum = 0;
        for (int j = 0; j < waves.length; j++) {
          double excess = Math.abs(x[j]) - EDGE;
          sum += excess > 0 ? -0.001 * excess * excess : waves[j];
        }
        return Math.max(0, constant * dimension - sum);
      };
    };
  }

  /** Beyond the edge, the wave is folded back and a penalty is added, as in CEC 2013. */
  public static Landscape folded(int dimension, double constant) {
    return () -> {
      double[] waves = new double[dimension];
      return x -> {
        double penalty = 0;
        for (int j = 0; j < waves.length; j++) {
          double size = Math.abs(x[j]);
          waves[j] = x[j];
          if (size > EDGE) {
            waves[j] = Math.copySign(EDGE - (size - EDGE * Math.floor(size / EDGE)), x[j]);
            penalty += (size - EDGE) * (size - EDGE);
          }
        }
        waves(waves, waves);
        return Math.max(0, constant * dimension - DoubleArrays.sum(waves))
            + penalty / (1e4 * dimension);
      };
    };
  }

  /** Sets each element of the result, which may be the argument, to {@code x sin(sqrt |x|)}. */
  public static void waves(double[] x, double[] result) {
    for (int j = 0; j < result.length; j++) {
      result[j] = x[j] * Turns.sin(Math.sqrt(Math.abs(x[j])) * Turns.PER_RADIAN);
    }
  }
}
