package dev.psokit.core.internal;

import org.jspecify.annotations.Nullable;

/**
 * A point as the key of a map. The two zeros are equal, as are all NaNs. The array is not copied,
 * so it must not change while the key is in use.
 */
public final class PointKey {
  private final double[] point;

  public PointKey(double[] point) {
    this.point = point;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof PointKey key) || key.point.length != point.length) {
      return false;
    }
    for (int j = 0; j < point.length; j++) {
      if (bits(point[j]) != bits(key.point[j])) {
        return false;
      }
    }
    return true;
  }

  /** Mixes all bits, as the points of a grid differ in few, and only in the high ones. */
  @Override
  public int hashCode() {
    long hash = 0;
    for (double value : point) {
      hash = Seeds.mix(hash, bits(value));
    }
    return Long.hashCode(hash);
  }

  private static long bits(double value) {
    return Double.doubleToLongBits(value + 0.0);
  }
}
