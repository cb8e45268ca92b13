package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;

/**
 * Minimises |r + Jd|² + λN²|d|² for any r, where N is the length of J's longest column. It factors
 * J/N stacked on √λ I, as the normal equations would square the condition.
 */
final class DampedSystem {
  private final Basis basis = new Basis();
  private final int unknowns;
  private final double longest;

  /** Factors the system of J's columns and a positive λ. A column of zeros gets d = 0. */
  DampedSystem(double[][] columns, double damping) {
    unknowns = columns.length;
    longest =
        Arrays.stream(columns).mapToDouble(Vectors::length).reduce(Double.MIN_NORMAL, Math::max);
    for (int j = 0; j < unknowns; j++) {
      double[] stacked = stacked(columns[j], longest);
      stacked[columns[j].length + j] = Math.sqrt(damping);
      basis.add(basis.remove(stacked), stacked);
    }
  }

  double[] solve(double[] residuals) {
    return basis.weights(basis.remove(stacked(residuals, -longest)));
  }

  private double[] stacked(double[] top, double divisor) {
    double[] stacked = new double[top.length + unknowns];
    for (int i = 0; i < top.length; i++) {
      stacked[i] = top[i] / divisor;
    }
    return stacked;
  }
}
