package dev.psokit.benchmarks;

import java.util.SplittableRandom;

/**
 * The yardstick: a standard swarm on a shifted sphere, written straight over {@code double[]} with
 * nothing counted, checked or recorded.
 */
final class BareLoop {
  private static final int SIZE = 40;
  private static final double BOUND = 100;
  private static final double INERTIA = 0.721;
  private static final double PULL = 1.193;

  private BareLoop() {}

  /** Returns the best value after this many evaluations, a multiple of 40. */
  static double run(int dimension, int evaluations, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] center = random.doubles(dimension, -0.8 * BOUND, 0.8 * BOUND).toArray();
    double[][] x = new double[SIZE][];
    double[][] v = new double[SIZE][];
    double[][] p = new double[SIZE][];
    double[] pValue = new double[SIZE];
    int best = 0;
    for (int i = 0; i < SIZE; i++) {
      x[i] = random.doubles(dimension, -BOUND, BOUND).toArray();
      v[i] = random.doubles(dimension, -BOUND, BOUND).toArray();
      p[i] = x[i].clone();
      pValue[i] = sphere(x[i], center);
      best = pValue[i] < pValue[best] ? i : best;
    }
    for (int generation = 1; generation < evaluations / SIZE; generation++) {
      for (int i = 0; i < SIZE; i++) {
        fly(x[i], v[i], p[i], p[best], random);
        double value = sphere(x[i], center);
        if (value < pValue[i]) {
          pValue[i] = value;
          System.arraycopy(x[i], 0, p[i], 0, dimension);
          best = value < pValue[best] ? i : best;
        }
      }
    }
    return pValue[best];
  }

  private static void fly(double[] x, double[] v, double[] p, double[] g, SplittableRandom random) {
    for (int j = 0; j < x.length; j++) {
      double speed =
          INERTIA * v[j]
              + PULL * random.nextDouble() * (p[j] - x[j])
              + PULL * random.nextDouble() * (g[j] - x[j]);
      v[j] = clamp(speed);
      x[j] = clamp(x[j] + v[j]);
    }
  }

  private static double clamp(double value) {
    return value > BOUND ? BOUND : value < -BOUND ? -BOUND : value;
  }

  private static double sphere(double[] x, double[] center) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += (x[j] - center[j]) * (x[j] - center[j]);
    }
    return sum;
  }
}
