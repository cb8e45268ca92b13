package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The Matérn 5/2 correlations K of some points under one metric, factorised. At the distance r, and
 * with t = √5 r, a correlation is (1 + t + t²/3) exp(-t).
 */
final class Kernel {
  /** Added to ln η for as long as rounding keeps K from being positive definite. */
  private static final double NUGGET_RAISE = 2;

  /** A root and an exponential cost about as much as so many multiplications. */
  private static final int CORRELATION_WORK = 40;

  /** What a prediction costs beside its correlations: arrays, and the normal distribution. */
  private static final int CALL_WORK = 500;

  private final Metric metric;
  private final double[][] points;
  private final double[][] images;
  private final Work work;

  /** For each point and each earlier one, the decay -k'(r) / r of their correlation. */
  private final double[][] decays;

  private final DecompositionSolver solver;
  private final double logDeterminant;

  Kernel(Metric wanted, double[][] points, Work work) {
    int n = points.length;
    this.points = points;
    this.work = work;
    images = Arrays.stream(points).map(wanted::times).toArray(double[][]::new);
    decays = new double[n][];
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      decays[i] = new double[i];
      correlate(images[i], matrix[i], decays[i]);
      for (int k = 0; k < i; k++) {
        matrix[k][i] = matrix[i][k];
      }
    }
    double logNugget = wanted.logNugget();
    CholeskyDecomposition factors = null;
    while (factors == null) {
      for (int i = 0; i < n; i++) {
        matrix[i][i] = 1 + Math.exp(logNugget);
      }
      work.add((long) n * n * n / 4);
      try {
        factors = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0);
      } catch (NonPositiveDefiniteMatrixException e) {
        logNugget += NUGGET_RAISE;
      }
    }
    metric = wanted.withLogNugget(logNugget);
    solver = factors.getSolver();
    RealMatrix triangle = factors.getLT();
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += 2 * Math.log(triangle.getEntry(i, i));
    }
    logDeterminant = sum;
  }

  /** The metric that was asked for, with a larger nugget if that was needed. */
  Metric metric() {
    return metric;
  }

  double[][] points() {
    return points;
  }

  double logDeterminant() {
    return logDeterminant;
  }

  /** The kernel of the same points under another metric. */
  Kernel under(Metric other) {
    return new Kernel(other, points, work);
  }

  /** The kernel of these points and some more. */
  Kernel with(double[][] more) {
    double[][] all = Arrays.copyOf(points, points.length + more.length);
    System.arraycopy(more, 0, all, points.length, more.length);
    return new Kernel(metric, all, work);
  }

  /** K⁻¹ times a vector. */
  double[] solve(double[] vector) {
    work.add((long) vector.length * vector.length);
    return solver.solve(new ArrayRealVector(vector, false)).toArray();
  }

  /** Writes the correlations of an image A x with as many points as there are decays to write. */
  void correlate(double[] image, double[] correlations, double[] decay) {
    work.add(CALL_WORK + (long) decay.length * (2 * image.length + CORRELATION_WORK));
    for (int i = 0; i < decay.length; i++) {
      double[] other = images[i];
      double square = 0;
      for (int j = 0; j < image.length; j++) {
        square += (image[j] - other[j]) * (image[j] - other[j]);
      }
      double t = Math.sqrt(5 * square);
      double fall = Math.exp(-t);
      correlations[i] = (1 + t + 5.0 / 3 * square) * fall;
      decay[i] = 5.0 / 3 * (1 + t) * fall;
    }
  }

  /** Adds the gradient by x of Σ cᵢ k(x, xᵢ), given the image A x and each cᵢ times its decay. */
  void addGradient(double[] image, double[] pulls, double[] gradient) {
    double[] byImage = new double[image.length];
    for (int i = 0; i < pulls.length; i++) {
      double[] other = images[i];
      for (int j = 0; j < image.length; j++) {
        byImage[j] += pulls[i] * (other[j] - image[j]);
      }
    }
    metric.addTransposedTimes(byImage, gradient);
  }

  /**
   * Adds the gradient by A of ½ Σ Wᵢₖ Kᵢₖ, where W = K⁻¹ - α αᵀ / σ², and returns its derivative by
   * ln η. These are the derivatives of a negative log likelihood with the weights α.
   */
  double addLikelihoodGradient(double[] weights, double variance, double[][] byMetric) {
    int n = points.length;
    work.add((long) n * n * (n / 2 + 2 * metric.dimension()));
    double[][] inverse = solver.getInverse().getData();
    double[][] pulls = new double[n][metric.dimension()];
    double trace = 0;
    for (int i = 0; i < n; i++) {
      double share = weights[i] / variance;
      trace += inverse[i][i] - share * weights[i];
      for (int k = 0; k < i; k++) {
        double pull = (inverse[i][k] - share * weights[k]) * decays[i][k];
        for (int j = 0; j < byMetric.length; j++) {
          double part = pull * (points[k][j] - points[i][j]);
          pulls[i][j] += part;
          pulls[k][j] -= part;
        }
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < byMetric.length; j++) {
        Vectors.add(byMetric[j], images[i][j], pulls[i]);
      }
    }
    return 0.5 * trace * Math.exp(metric.logNugget());
  }
}
