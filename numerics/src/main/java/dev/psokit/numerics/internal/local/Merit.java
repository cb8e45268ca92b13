package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;

/** The objective plus weighted violations, with Powell's rule for the weights. */
final class Merit {
  private final ConstraintRows rows;
  private final double[] weights;

  Merit(ConstraintRows rows) {
    this.rows = rows;
    weights = new double[rows.count()];
  }

  /** Keeps each weight above its row's multiplier, so that the step leads downhill. */
  void adapt(double[] multipliers) {
    for (int row = 0; row < weights.length; row++) {
      weights[row] = Math.max(1.5 * multipliers[row], (weights[row] + multipliers[row]) / 2);
    }
  }

  /** How much higher the merit is at one point than at another. */
  double rise(Point from, Point to) {
    return to.objective() - from.objective() + (penalty(to) - penalty(from));
  }

  /** The merit's fall over a step, as the linearised objective and rows predict it. */
  double predictedFall(Point from, double[] gradient, Linearisation planes, double[] step) {
    double fall = -Vectors.dot(gradient, step);
    for (int row = 0; row < weights.length; row++) {
      double before = Math.max(0, rows.value(row, from.outputs()));
      fall += weights[row] * (before - Math.max(0, planes.valueAfter(row, step)));
    }
    return fall;
  }

  private double penalty(Point point) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * Math.max(0, rows.value(row, point.outputs()));
    }
    return sum;
  }
}
