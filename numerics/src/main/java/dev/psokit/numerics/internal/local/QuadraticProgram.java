package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Minimises g·d + ½ dᵀHd over a polyhedron, by the dual method of Goldfarb and Idnani (1983). It
 * starts at the free minimum, and activates the most violated row until there is none.
 */
final class QuadraticProgram {
  private final Hessian hessian;
  private final Polyhedron rows;
  private final double[] step;
  private final double[] multipliers;
  private final List<Integer> active = new ArrayList<>();

  /** Of C⁻¹a for the active rows, in their order. */
  private final Basis basis = new Basis();

  /**
   * What a row may be violated by, for the digits that are lost on the way from the free minimum.
   */
  private final double rounding;

  private int passesLeft;

  private QuadraticProgram(Hessian hessian, double[] gradient, Polyhedron rows) {
    this.hessian = hessian;
    this.rows = rows;
    step = new double[gradient.length];
    Vectors.add(step, -1, hessian.backward(hessian.forward(gradient)));
    rounding = Vectors.length(step) > 0 ? 1e-14 : 0;
    multipliers = new double[rows.rows()];
    passesLeft = 5 * (rows.rows() + gradient.length);
  }

  /** The solved program, unless its rows contradict each other or rounding defeats the method. */
  static Optional<QuadraticProgram> solve(Hessian hessian, double[] gradient, Polyhedron rows) {
    QuadraticProgram program = new QuadraticProgram(hessian, gradient, rows);
    return program.run() ? Optional.of(program) : Optional.empty();
  }

  /** The minimising d. */
  double[] step() {
    return step;
  }

  /** The Lagrange multiplier of a row. */
  double multiplier(int row) {
    return multipliers[row];
  }

  private boolean run() {
    for (int row = mostViolated(); row >= 0; row = mostViolated()) {
      if (!activate(row)) {
        return false;
      }
      returnToActiveRows();
    }
    return Double.isFinite(Vectors.length(step))
        && active.stream().allMatch(row -> rows.excess(row, step) <= 1e-4);
  }

  private int mostViolated() {
    boolean[] isActive = new boolean[multipliers.length];
    active.forEach(row -> isActive[row] = true);
    double largest = rounding + 1e-12 * Vectors.length(step);
    int worst = -1;
    for (int row = 0; row < isActive.length; row++) {
      double excess = isActive[row] ? 0 : rows.excess(row, step);
      if (excess > largest) {
        largest = excess;
        worst = row;
      }
    }
    return worst;
  }

  /** Raises a row's multiplier until the row holds, dropping rows whose multipliers reach 0. */
  private boolean activate(int row) {
    double[] normal = hessian.forward(rows.normal(row));
    while (passesLeft-- > 0) {
      double[] rest = normal.clone();
      double[] coordinates = basis.remove(rest);
      double[] weights = basis.weights(coordinates);
      int blocking = firstToReachZero(weights);
      double dual =
          blocking < 0
              ? Double.POSITIVE_INFINITY
              : multipliers[active.get(blocking)] / weights[blocking];
      boolean independent = Vectors.length(rest) > 1e-10 * Vectors.length(normal);
      double primal =
          independent ? rows.excess(row, step) / Vectors.dot(rest, rest) : Double.POSITIVE_INFINITY;
      double rise = Math.min(dual, primal);
      if (!Double.isFinite(rise)) {
        return false;
      }
      for (int k = 0; k < weights.length; k++) {
        int other = active.get(k);
        multipliers[other] = Math.max(0, multipliers[other] - rise * weights[k]);
      }
      multipliers[row] += rise;
      if (independent) {
        Vectors.add(step, -rise, hessian.backward(rest));
      }
      if (primal <= dual) {
        active.add(row);
        basis.add(coordinates, rest);
        return true;
      }
      multipliers[active.remove(blocking)] = 0;
      basis.drop(blocking);
    }
    return false;
  }

  private int firstToReachZero(double[] weights) {
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 0 && multipliers[active.get(k)] / weights[k] < least) {
        least = multipliers[active.get(k)] / weights[k];
        first = k;
      }
    }
    return first;
  }

  /** With a flat H the free minimum is far off, and the way back loses many digits. */
  private void returnToActiveRows() {
    double[] excess = new double[active.size()];
    Arrays.setAll(excess, k -> rows.excess(active.get(k), step));
    Vectors.add(step, -1, hessian.backward(basis.shortest(excess, step.length)));
  }
}
