package dev.psokit.numerics.internal.model;

import dev.psokit.core.plugin.Search;
import java.util.Arrays;

/**
 * A point and its result.
 *
 * @param fitness its place in the usual order of feasibility; smaller is better
 * @param outputs the objective, the inequalities, and last 1 for a failure or else -1; NaN where
 *     one is not known
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
record Sample(double[] point, double fitness, double[] outputs) {
  /** Larger outputs are cut to this size, so that their differences stay finite. */
  private static final double LARGEST = 1e300;

  static Sample of(double[] point, double fitness, double objective, double[] constraints) {
    double[] outputs = new double[constraints.length + 2];
    outputs[0] = usable(objective);
    for (int i = 0; i < constraints.length; i++) {
      outputs[i + 1] = usable(constraints[i]);
    }
    boolean incomplete = Arrays.stream(outputs).anyMatch(Double::isNaN);
    boolean refused = Double.isNaN(objective) && Arrays.stream(outputs).anyMatch(g -> g > 0);
    outputs[outputs.length - 1] = refused ? Double.NaN : incomplete ? 1 : -1;
    return new Sample(point, fitness, outputs);
  }

  private static double usable(double output) {
    return Double.isFinite(output) ? Math.max(-LARGEST, Math.min(LARGEST, output)) : Double.NaN;
  }

  /** The same sample, had its objective failed. */
  Sample asFailure() {
    double[] failed = outputs.clone();
    failed[0] = Double.NaN;
    failed[failed.length - 1] = 1;
    return new Sample(point, fitness, failed);
  }

  boolean hasValue() {
    return !Double.isNaN(outputs[0]);
  }

  boolean isFeasible() {
    return hasValue() && fitness < Search.FEASIBLE_LIMIT;
  }

  /** Whether it broke a requirement, and so cost no evaluation. */
  boolean wasRefused() {
    return Double.isNaN(outputs[outputs.length - 1]);
  }

  /** Its point as seen from another. */
  double[] offsetFrom(double[] centre) {
    return offset(point, centre);
  }

  static double[] offset(double[] point, double[] centre) {
    double[] offset = new double[point.length];
    for (int j = 0; j < offset.length; j++) {
      offset[j] = point[j] - centre[j];
    }
    return offset;
  }
}
