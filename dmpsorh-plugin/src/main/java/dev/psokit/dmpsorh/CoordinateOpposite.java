package dev.psokit.dmpsorh;

import dev.psokit.core.plugin.Box;
import java.util.Arrays;

/**
 * The opposite of one coordinate of a point within the range of all its coordinates (eqs. 11-13).
 * The paper compares raw coordinates; here each is first scaled to [-1, 1], which is the same on
 * the paper's boxes and still has a meaning when the variables' units differ.
 */
final class CoordinateOpposite {
  private final double[] middle;
  private final double[] half;
  private double least;
  private double most;

  CoordinateOpposite(Box box) {
    middle = new double[box.dimension()];
    half = new double[box.dimension()];
    Arrays.setAll(middle, j -> box.lower(j) / 2 + box.upper(j) / 2);
    Arrays.setAll(half, j -> box.width(j) / 2);
  }

  /** Takes da and db from a point, leaving out the variables that are fixed. */
  void measure(double[] point) {
    least = Double.POSITIVE_INFINITY;
    most = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < point.length; j++) {
      if (half[j] > 0) {
        double scaled = (point[j] - middle[j]) / half[j];
        least = Math.min(least, scaled);
        most = Math.max(most, scaled);
      }
    }
  }

  /** The opposite of coordinate d of the measured point. */
  double of(int d, double value, double k) {
    if (half[d] == 0) {
      return value;
    }
    double opposite = k * (least + most) - (value - middle[d]) / half[d];
    if (opposite < least || opposite > most) {
      opposite = least + k * (most - least); // eq. 13
    }
    return middle[d] + opposite * half[d];
  }
}
