package dev.psokit.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** The functions as papers print them, which the fast forms are timed against. */
final class PrintedFormulas {
  private static final String ROTATED = "rotated-";
  private static final double WEIERSTRASS_AT_ZERO = weierstrassTerm(0);

  private PrintedFormulas() {}

  /** The formula of a problem's name. A rotated one has a plain product with a dense matrix. */
  static ToDoubleFunction<double[]> named(String name, int dimension) {
    if (name.startsWith(ROTATED)) {
      return rotated(named(name.substring(ROTATED.length()), dimension), dimension);
    }
    return switch (name) {
      case "weierstrass" -> PrintedFormulas::weierstrass;
      case "rastrigin" -> PrintedFormulas::rastrigin;
      case "ackley" -> PrintedFormulas::ackley;
      case "griewank" -> PrintedFormulas::griewank;
      default -> throw new IllegalArgumentException("no printed formula for " + name);
    };
  }

  /** Rows of about unit length keep the arguments as large as under a true rotation. */
  private static ToDoubleFunction<double[]> rotated(
      ToDoubleFunction<double[]> formula, int dimension) {
    SplittableRandom random = new SplittableRandom(1);
    double reach = Math.sqrt(3.0 / dimension);
    double[][] matrix = new double[dimension][];
    Arrays.setAll(matrix, i -> random.doubles(dimension, -reach, reach).toArray());
    double[] y = new double[dimension];
    return x -> {
      for (int i = 0; i < dimension; i++) {
        double sum = 0;
        for (int j = 0; j < dimension; j++) {
          sum += matrix[i][j] * x[j];
        }
        y[i] = sum;
      }
      return formula.applyAsDouble(y);
    };
  }

  /** The constant term is computed once. */
  private static double weierstrass(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += weierstrassTerm(value);
    }
    return sum - x.length * WEIERSTRASS_AT_ZERO;
  }

  /** The powers are running products, not calls of pow. */
  private static double weierstrassTerm(double value) {
    double sum = 0;
    double amplitude = 1;
    double frequency = 1;
    for (int k = 0; k <= 20; k++) {
      sum += amplitude * Math.cos(2 * Math.PI * frequency * (value + 0.5));
      amplitude *= 0.5;
      frequency *= 3;
    }
    return sum;
  }

  private static double rastrigin(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value * value - 10 * Math.cos(2 * Math.PI * value) + 10;
    }
    return sum;
  }

  private static double ackley(double[] x) {
    double squares = 0;
    double cosines = 0;
    for (double value : x) {
      squares += value * value;
      cosines += Math.cos(2 * Math.PI * value);
    }
    return 20
        - 20 * Math.exp(-0.2 * Math.sqrt(squares / x.length))
        - Math.exp(cosines / x.length)
        + Math.E;
  }

  private static double griewank(double[] x) {
    double squares = 0;
    double product = 1;
    for (int j = 0; j < x.length; j++) {
      squares += x[j] * x[j];
      product *= Math.cos(x[j] / Math.sqrt(j + 1));
    }
    return squares / 4000 - product + 1;
  }
}
