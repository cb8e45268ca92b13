package dev.psokit.auto.internal.stages;

import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.space.UnitCube;
import java.math.BigDecimal;
import java.util.Arrays;

/** Gradients by differences, over a length that balances rounding against curvature. */
final class Gradients {
  private static final int FEWEST_DIGITS = 5;
  private static final int MOST_ROUNDED_DIGITS = 10;
  private static final int FLOAT_DIGITS = 7;
  private static final int MOST_WIDENINGS = 3;
  private static final double WIDENING = 30;
  private static final double SHORTEST = 1e-12;
  private static final double WIDEST = 0.1;

  private final AxisProbes probes;
  private double length = 1e-8;
  private double rounding = 2.2e-16;
  private double longest = 1e-4;
  private int widenings;
  private boolean central;
  private boolean first = true;

  Gradients(AxisProbes probes) {
    this.probes = probes;
  }

  /** The gradient at a point of known fitness. A failed probe is replaced by the point itself. */
  double[] at(double[] point, double fitness) {
    double[] ahead = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      double step = probes.step(j, point[j], length);
      ahead[j] = point[j] + (point[j] + step > 1 ? -step : step);
    }
    double[] aheadValues = probe(point, fitness, ahead);
    if (first && suitRounding(aheadValues)) {
      return at(point, fitness);
    }
    double[] behind = point.clone();
    double[] behindValues = new double[point.length];
    Arrays.fill(behindValues, fitness);
    if (central) {
      Arrays.setAll(behind, j -> UnitCube.clip(2 * point[j] - ahead[j]));
      behindValues = probe(point, fitness, behind);
    }
    double[] gradient = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      double span = probes.span(j, behind[j], ahead[j]);
      gradient[j] = span == 0 ? 0 : (aheadValues[j] - behindValues[j]) / span;
    }
    return gradient;
  }

  private double[] probe(double[] point, double fitness, double[] positions) {
    double[] values = probes.evaluate(point, positions);
    for (int j = 0; j < point.length; j++) {
      if (values[j] >= Search.FEASIBLE_LIMIT) {
        values[j] = fitness;
        positions[j] = point[j];
      }
    }
    return values;
  }

  /**
   * Goes over to long central probes if these values have few digits, and says whether. The best
   * length of a central difference grows with the cube root of the rounding.
   */
  private boolean suitRounding(double[] values) {
    first = false;
    int digits = FEWEST_DIGITS;
    for (double value : values) {
      int printed = BigDecimal.valueOf(value).stripTrailingZeros().precision();
      digits = Math.max(digits, (float) value == value ? Math.min(printed, FLOAT_DIGITS) : printed);
      if (digits > MOST_ROUNDED_DIGITS) {
        return false;
      }
    }
    rounding = Math.pow(10, -digits);
    length = 0.1 * Math.cbrt(10 * rounding);
    longest = length;
    central = true;
    return true;
  }

  /** Takes the length at which this curvature and the rounding of this value err alike. */
  void adapt(double curvature, double fitness) {
    if (curvature > 0) {
      double balanced = (central ? 20 : 2) * Math.sqrt(rounding * Math.abs(fitness) / curvature);
      length = Math.max(SHORTEST, Math.min(longest, balanced));
    }
  }

  /** Probes further if a slope of exactly 0 suggests a plateau, and says whether. */
  boolean widen(double[] gradient) {
    if (widenings == MOST_WIDENINGS || Arrays.stream(gradient).noneMatch(slope -> slope == 0)) {
      return false;
    }
    widenings++;
    length = Math.min(WIDEST, length * WIDENING);
    rounding *= WIDENING * WIDENING;
    return true;
  }

  /** Probes both sides from now on, and says whether that is new. */
  boolean centre() {
    boolean changed = !central;
    central = true;
    return changed;
  }
}
