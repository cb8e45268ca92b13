package dev.psokit.core.internal.jmetal;

import dev.psokit.core.internal.Signs;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.ConstraintHandling.PRECOMPUTED;

/** A solution's feasibility as jMetal sees it: precomputed attributes overrule the constraints. */
final class Feasibility {
  private Feasibility() {}

  /**
   * Fills the constraints so that they agree with the verdict.
   *
   * @return the violation for which there is no constraint to hold it
   */
  static double read(Solution<?> solution, double[] constraints) {
    double[] theirs = solution.constraints();
    double declared = 0;
    double undeclared = 0;
    for (int i = 0; i < Math.max(theirs.length, constraints.length); i++) {
      double value = i < theirs.length ? Signs.ours(theirs[i]) : 0;
      double violation = Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.max(0, value);
      if (i < constraints.length) {
        constraints[i] = value;
        declared += violation;
      } else {
        undeclared += violation;
      }
    }
    Map<Object, Object> attributes = solution.attributes();
    if (attributes == null || attributes.isEmpty()) {
      return undeclared;
    }
    double count = size(attributes.get(PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS));
    double degree = size(attributes.get(PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION));
    if (count == 0) {
      Arrays.setAll(constraints, i -> constraints[i] <= 0 ? constraints[i] : 0);
      return 0;
    }
    double violation = degree > 0 ? degree : count;
    if (declared + undeclared > 0 || !(violation > 0)) {
      return undeclared;
    }
    if (constraints.length == 0) {
      return violation;
    }
    constraints[0] = violation;
    return 0;
  }

  /** An attribute's size: NaN if it is absent, and infinite if it is NaN. */
  private static double size(@Nullable Object attribute) {
    if (!(attribute instanceof Number number)) {
      return Double.NaN;
    }
    return Double.isNaN(number.doubleValue())
        ? Double.POSITIVE_INFINITY
        : Math.abs(number.doubleValue());
  }

  static void clear(Solution<?> solution) {
    if (solution.attributes() != null) {
      solution.attributes().remove(PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS);
      solution.attributes().remove(PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION);
    }
  }
}
