package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Minimises a function with a known gradient inside a box, by projected L-BFGS. */
final class Lbfgs {
  /** A function that writes its gradient into an array of zeros. */
  interface Function {
    double at(double[] point, double[] gradient);
  }

  private static final int MEMORY = 10;

  /** The share of the slope's promise that a step must keep (Armijo's rule). */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** Both functions that it serves are logarithms, so a smaller gain is of no use. */
  private static final double LEAST_GAIN = 1e-4;

  // A step that fails is shortened to a parabola's vertex, within these shares of its length.
  private static final double LEAST_SHORTENING = 0.1;
  private static final double MOST_SHORTENING = 0.5;

  /** Lengthens the next step where the function does not bend upwards. */
  private static final double GROWTH = 3;

  @SuppressWarnings("ArrayRecordComponent") // Pairs are never compared.
  private record Pair(double[] step, double[] change, double curvature) {}

  private final double[] lower;
  private final double[] upper;
  private final UnaryOperator<double[]> shape;

  /**
   * A minimiser for one box.
   *
   * @param shape multiplies a vector by a guess at the inverse Hessian, up to a factor
   */
  Lbfgs(double[] lower, double[] upper, UnaryOperator<double[]> shape) {
    this.lower = lower;
    this.upper = upper;
    this.shape = shape;
  }

  /** The lowest point found from a start in the box, with at most so many calls. */
  double[] minimise(Function function, double[] start, double firstStep, int calls) {
    List<Pair> pairs = new ArrayList<>();
    double[] point = start;
    double[] gradient = new double[start.length];
    double value = function.at(point, gradient);
    double length = firstStep;
    double[] move = move(point, gradient, pairs, length);
    double reach = 1;
    for (int call = 1; call < calls && Vectors.dot(move, gradient) < 0; call++) {
      double[] trial = new double[point.length];
      for (int j = 0; j < trial.length; j++) {
        trial[j] = Math.max(lower[j], Math.min(upper[j], point[j] + reach * move[j]));
      }
      double[] step = Sample.offset(trial, point);
      double promise = Vectors.dot(step, gradient);
      double[] trialGradient = new double[point.length];
      double gain = value - function.at(trial, trialGradient);
      if (!(gain > 0 && gain >= -SUFFICIENT_DECREASE * promise)) {
        double vertex = promise / (2 * (gain + promise));
        reach *= vertex > LEAST_SHORTENING ? Math.min(MOST_SHORTENING, vertex) : LEAST_SHORTENING;
        if (-reach * Vectors.dot(move, gradient) < LEAST_GAIN * LEAST_GAIN) {
          break;
        }
        continue;
      }
      if (gain < LEAST_GAIN && !pairs.isEmpty()) {
        return trial;
      }
      remember(pairs, step, Sample.offset(trialGradient, gradient));
      point = trial;
      gradient = trialGradient;
      value -= gain;
      length = GROWTH * Vectors.length(step);
      move = move(point, gradient, pairs, length);
      reach = 1;
    }
    return point;
  }

  private static void remember(List<Pair> pairs, double[] step, double[] change) {
    for (int j = 0; j < step.length; j++) {
      change[j] = step[j] == 0 ? 0 : change[j];
    }
    double curvature = Vectors.dot(step, change);
    if (curvature > 0) {
      pairs.add(0, new Pair(step, change, curvature));
      pairs.subList(Math.min(MEMORY, pairs.size()), pairs.size()).clear();
    } else {
      pairs.clear();
    }
  }

  /** The quasi-Newton move by the two-loop recursion, or without pairs one of this length. */
  private double[] move(double[] point, double[] gradient, List<Pair> pairs, double length) {
    double[] rest = unblocked(gradient.clone(), point, gradient);
    double[] shares = new double[pairs.size()];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = Vectors.dot(pairs.get(k).step, rest) / pairs.get(k).curvature;
      Vectors.add(rest, -shares[k], pairs.get(k).change);
    }
    double[] shaped = unblocked(shape.apply(unblocked(rest, point, gradient)), point, gradient);
    double scale = length / Vectors.length(shaped);
    if (!pairs.isEmpty()) {
      Pair last = pairs.get(0);
      scale = last.curvature / Vectors.dot(last.change, shape.apply(last.change));
    }
    double[] move = new double[point.length];
    Vectors.add(move, -scale, shaped);
    for (int k = shares.length - 1; k >= 0; k--) {
      Pair pair = pairs.get(k);
      Vectors.add(move, -shares[k] - Vectors.dot(pair.change, move) / pair.curvature, pair.step);
    }
    return unblocked(move, point, gradient);
  }

  /** Clears the coordinates in which downhill leads out of the box. */
  private double[] unblocked(double[] vector, double[] point, double[] gradient) {
    for (int j = 0; j < vector.length; j++) {
      if (gradient[j] > 0 ? point[j] <= lower[j] : point[j] >= upper[j]) {
        vector[j] = 0;
      }
    }
    return vector;
  }
}
