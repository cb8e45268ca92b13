package dev.psokit.problems.internal.classical;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The classical functions as they are printed, against which the fast forms are tested. */
final class Printed {
  private Printed() {}

  static double value(ClassicalFormula formula, double[] x) {
    int n = x.length;
    return switch (formula) {
      case SPHERE -> sum(x, v -> v * v);
      case QUADRIC ->
          IntStream.rangeClosed(1, n)
              .mapToDouble(i -> Math.pow(Arrays.stream(x, 0, i).sum(), 2))
              .sum();
      case ROSENBROCK ->
          IntStream.range(1, n)
              .mapToDouble(
                  j -> 100 * Math.pow(x[j] - x[j - 1] * x[j - 1], 2) + Math.pow(x[j - 1] - 1, 2))
              .sum();
      case ACKLEY ->
          20
              - 20 * Math.exp(-0.2 * Math.sqrt(sum(x, v -> v * v) / n))
              - Math.exp(sum(x, v -> Math.cos(2 * Math.PI * v)) / n)
              + Math.E;
      case GRIEWANK ->
          sum(x, v -> v * v) / 4000
              - IntStream.range(0, n)
                  .mapToDouble(j -> Math.cos(x[j] / Math.sqrt(j + 1)))
                  .reduce(1, (a, b) -> a * b)
              + 1;
      case WEIERSTRASS -> sum(x, Printed::weierstrass) - n * weierstrass(0);
      case RASTRIGIN -> sum(x, Printed::rastrigin);
      case NONCONTINUOUS_RASTRIGIN ->
          sum(x, v -> rastrigin(Math.abs(v) < 0.5 ? v : Math.round(2 * Math.abs(v)) / 2.0));
      case SCHWEFEL ->
          418.9828872724338 * n
              - sum(x, v -> Math.abs(v) <= 500 ? wave(v) : -0.001 * Math.pow(Math.abs(v) - 500, 2));
      case ROUNDED_SCHWEFEL -> 418.9829 * n - sum(x, v -> folded(v, n));
      case STEP -> sum(x, v -> Math.pow(Math.floor(v + 0.5), 2));
      case OFFSET_SPHERE -> sum(x, v -> Math.pow(v + 0.5, 2));
      case QUARTIC ->
          IntStream.rangeClosed(1, n).mapToDouble(j -> (j + 1) * Math.pow(x[j - 1], 4)).sum();
      case LEVY_MONTALVO -> levyMontalvo(x);
    };
  }

  private static double sum(double[] x, DoubleUnaryOperator term) {
    double sum = 0;
    for (double v : x) {
      sum += term.applyAsDouble(v);
    }
    return sum;
  }

  private static double rastrigin(double v) {
    return v * v - 10 * Math.cos(2 * Math.PI * v) + 10;
  }

  private static double weierstrass(double v) {
    double sum = 0;
    for (int k = 0; k <= 20; k++) {
      sum += Math.pow(0.5, k) * Math.cos(2 * Math.PI * Math.pow(3, k) * (v + 0.5));
    }
    return sum;
  }

  private static double wave(double v) {
    return v * Math.sin(Math.sqrt(Math.abs(v)));
  }

  private static double folded(double v, int n) {
    double size = Math.abs(v);
    return size <= 500
        ? wave(v)
        : Math.signum(v) * wave(500 - size % 500) - Math.pow((size - 500) / 100, 2) / n;
  }

  private static double levyMontalvo(double[] x) {
    double sum = 10 * Math.pow(Math.sin(Math.PI * x[0]), 2) + Math.pow(x[x.length - 1] - 1, 2);
    for (int j = 0; j < x.length - 1; j++) {
      sum += Math.pow(x[j] - 1, 2) * (1 + 10 * Math.pow(Math.sin(Math.PI * x[j + 1]), 2));
    }
    return Math.PI / x.length * sum;
  }
}
