package dev.psokit.core.internal.extension;

import java.util.Arrays;

/**
 * A problem whose program reads or prints few digits. A run rounds each point to what the program
 * will see, and keeps its difference steps long enough to have an effect.
 */
public interface Rounded {
  /** Whether the other methods matter for this variable. They never do for a discrete one. */
  boolean isRounded(int variable);

  /** The value that the program sees in place of one within the bounds. It is within them too. */
  double rounded(int variable, double value);

  /** The least change of a value whose effect can be measured; 0 if that of any can. */
  double resolution(int variable, double value);

  /** A point as any problem sees it: a rounded copy, or else the point itself. */
  static double[] point(Object problem, double[] point) {
    if (!(problem instanceof Rounded fields)) {
      return point;
    }
    double[] seen = new double[point.length];
    Arrays.setAll(seen, j -> fields.isRounded(j) ? fields.rounded(j, point[j]) : point[j]);
    return seen;
  }
}
