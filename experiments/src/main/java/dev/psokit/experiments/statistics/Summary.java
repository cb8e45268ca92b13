package dev.psokit.experiments.statistics;

import dev.psokit.core.InvalidInputException;
import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/**
 * The usual figures of one sample. NaN counts as positive infinity, so it is the worst value. A
 * figure that the sample does not define, such as the deviation of one value, is NaN. Immutable.
 */
public final class Summary {
  private final double[] sorted;

  private Summary(double[] sorted) {
    this.sorted = sorted;
  }

  /** Summarises a copy of the values. */
  public static Summary of(double... values) {
    double[] sorted = values.clone();
    for (int i = 0; i < sorted.length; i++) {
      if (Double.isNaN(sorted[i])) {
        sorted[i] = Double.POSITIVE_INFINITY;
      }
    }
    Arrays.sort(sorted);
    return new Summary(sorted);
  }

  /** The arithmetic mean. */
  public double mean() {
    return best() == worst() ? best() : Mean.of(sorted).getAsDouble();
  }

  /** The sample standard deviation, with n - 1 degrees of freedom. */
  public double standardDeviation() {
    double scale = magnitude();
    if (sorted.length < 2 || !Double.isFinite(scale)) {
      return Double.NaN;
    }
    return best() == worst()
        ? 0
        : scale * StandardDeviation.of(scaled(sorted, scale)).getAsDouble();
  }

  /** The lowest value. */
  public double best() {
    return quantile(0);
  }

  /** The highest value. */
  public double worst() {
    return quantile(1);
  }

  /** The middle value, or the mean of the two middle ones. */
  public double median() {
    return quantile(0.5);
  }

  /** The upper quartile less the lower. */
  public double interquartileRange() {
    return quantile(0.75) - quantile(0.25);
  }

  /**
   * The quantile at a share from 0 to 1, interpolated as R and NumPy do by default. A quantile
   * between a number and an infinity is that infinity, where plain interpolation could give NaN.
   */
  public double quantile(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InvalidInputException("a quantile's share must be from 0 to 1, not " + share);
    }
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(position)];
    double above = sorted[(int) Math.ceil(position)];
    double weight = position - Math.floor(position);
    return below == above || above == Double.POSITIVE_INFINITY
        ? above
        : (1 - weight) * below + weight * above;
  }

  double magnitude() {
    return Math.max(Math.abs(best()), Math.abs(worst()));
  }

  /** Errors of 1e-200 are common, and their squares underflow unless they are scaled first. */
  static double[] scaled(double[] values, double scale) {
    return Arrays.stream(values).map(value -> value / scale).toArray();
  }
}
