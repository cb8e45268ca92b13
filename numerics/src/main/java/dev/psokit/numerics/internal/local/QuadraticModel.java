package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The objective's gradient, and the curvature of the Lagrangian as BFGS learns it. In a fit the
 * residuals' Jacobian J gives the gradient and the part 2 JᵀJ, so that only the rest is learnt.
 */
final class QuadraticModel {
  private double[] gradient = new double[0];
  private double[][] known = new double[0][];
  private @Nullable Hessian learnt;

  /** Moves the model to a point with these slopes. */
  void moveTo(Point point, double[][] slopes) {
    double[] residuals = point.residuals();
    gradient = new double[slopes.length];
    if (residuals.length == 0 || !point.hasValues()) {
      Arrays.setAll(gradient, i -> slopes[i][0]);
      return;
    }
    double[][] columns = Arrays.stream(slopes).map(point::residualsOf).toArray(double[][]::new);
    known = new double[slopes.length][slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      gradient[i] = 2 * Vectors.dot(columns[i], residuals);
      for (int j = 0; j <= i; j++) {
        known[i][j] = 2 * Vectors.dot(columns[i], columns[j]);
        known[j][i] = known[i][j];
      }
    }
  }

  double[] gradient() {
    return gradient;
  }

  Hessian hessian() {
    Hessian rest = rest();
    return known.length == 0 ? rest : rest.plus(known).orElseGet(this::restart);
  }

  /** Learns from a move that ended here, and the change of the Lagrangian's gradient over it. */
  void learn(double[] move, double[] change) {
    double[] unexplained = change.clone();
    for (int i = 0; i < known.length; i++) {
      unexplained[i] -= Vectors.dot(known[i], move);
    }
    learnt = rest().updated(move, unexplained).orElse(null);
  }

  /** Forgets what was learnt, and says whether there was anything. */
  boolean forget() {
    boolean hadLearnt = learnt != null;
    learnt = null;
    return hadLearnt;
  }

  private Hessian restart() {
    forget();
    return rest().plus(known).orElseGet(this::rest);
  }

  /** At first a step downhill has the length 1. */
  private Hessian rest() {
    if (learnt != null) {
      return learnt;
    }
    double scale = Vectors.length(gradient);
    return Hessian.multiple(scale > 0 && Double.isFinite(scale) ? scale : 1, gradient.length);
  }
}
