package dev.psokit.problems.internal.function;

import static dev.psokit.core.internal.Vectors.dot;

/**
 * The functions that lay cosines over a bowl. Their terms are added in the printed order, so they
 * round to exactly 0 as near to the optimum as the printed formulas do: published thresholds of 0
 * rely on that.
 */
public final class Waves {
  /** Euler's number as {@code exp} gives it, so that the two cancel at Ackley's optimum. */
  private static final double E = Math.exp(1);

  private Waves() {}

  /** {@code sum (x_j^2 - 10 cos(2 pi x_j) + 10)}. */
  public static Landscape rastrigin(int dimension) {
    return () -> {
      double[] cosines = new double[dimension];
      return x -> {
        Turns.cos(x, cosines);
        double sum = 0;
        for (int j = 0; j < cosines.length; j++) {
          sum += x[j] * x[j] - 10 * cosines[j] + 10;
        }
        return sum;
      };
    };
  }

  /** Rounds each coordinate beyond 0.5 in size, which makes a function noncontinuous. */
  public static void step(double[] x, double[] image) {
    for (int j = 0; j < image.length; j++) {
      image[j] = Math.abs(x[j]) < 0.5 ? x[j] : nearestHalf(x[j]);
    }
  }

  /** The nearest multiple of 0.5, with ties away from zero. */
  public static double nearestHalf(double x) {
    return Math.copySign(Math.floor(2 * Math.abs(x) + 0.5) * 0.5, x);
  }

  /** {@code 20 - 20 exp(-0.2 sqrt(sum x_j^2 / D)) - exp(sum cos(2 pi x_j) / D) + e}. */
  public static Landscape ackley(int dimension) {
    return () -> {
      double[] cosines = new double[dimension];
      return x -> {
        Turns.cos(x, cosines);
        double squares = 0;
        double waves = 0;
        for (int j = 0; j < cosines.length; j++) {
          squares += x[j] * x[j];
          waves += cosines[j];
        }
        double funnel = 20 - 20 * Math.exp(-0.2 * Math.sqrt(squares / dimension));
        return funnel - Math.exp(waves / dimension) + E;
      };
    };
  }

  /** {@code sum x_j^2 / 4000 - prod cos(x_j / sqrt j) + 1}. */
  public static Landscape griewank(int dimension) {
    double[] frequencies = DoubleArrays.of(dimension, j -> Turns.PER_RADIAN / Math.sqrt(j + 1.0));
    return () -> {
      double[] cosines = new double[dimension];
      return x -> {
        for (int j = 0; j < cosines.length; j++) {
          cosines[j] = Turns.cos(x[j] * frequencies[j]);
        }
        double squares = 0;
        double product = 1;
        for (int j = 0; j < cosines.length; j++) {
          squares += x[j] * x[j];
          product *= cosines[j];
        }
        return squares / 4000 - product + 1;
      };
    };
  }

  /**
   * {@code (pi / D) (10 sin^2(pi x_1) + sum (x_j - 1)^2 (1 + 10 sin^2(pi x_(j+1))) + (x_D - 1)^2)}.
   */
  public static Landscape levyMontalvo(int dimension) {
    return () -> {
      double[] sines = new double[dimension];
      return x -> {
        for (int j = 0; j < sines.length; j++) {
          sines[j] = Turns.halfSine(x[j]);
        }
        double sum = 10 * sines[0] * sines[0];
        for (int j = 1; j < sines.length; j++) {
          sum += (x[j - 1] - 1) * (x[j - 1] - 1) * (1 + 10 * sines[j] * sines[j]);
        }
        double last = x[dimension - 1] - 1;
        return Math.PI / dimension * (sum + last * last);
      };
    };
  }

  /**
   * Lunacek's {@code min(sum t_i^2, n + S sum (t_i + 2.5 - mu)^2) + 10 (n - sum cos(2 pi (A
   * t)_i))}.
   */
  public static Landscape lunacek(int n, Transform rotation) {
    double flatness = 1 - 1 / (2 * Math.sqrt(n + 20.0) - 8.2);
    Landscape far = Sphere.around(DoubleArrays.filled(n, -Math.sqrt(5.25 / flatness) - 2.5));
    return () -> {
      Kernel farFunnel = far.newKernel();
      Transform own = rotation.forOneThread();
      double[] waves = new double[n];
      return t -> {
        own.apply(t, waves);
        Turns.cos(waves, waves);
        return Math.min(dot(t, t), n + flatness * farFunnel.at(t))
            + 10 * (n - DoubleArrays.sum(waves));
      };
    };
  }
}
