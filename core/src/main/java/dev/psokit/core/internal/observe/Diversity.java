package dev.psokit.core.internal.observe;

import dev.psokit.core.Progress;
import dev.psokit.core.plugin.Box;
import java.util.Arrays;

/** The spread of some points as {@link Progress#diversity()} defines it, by Welford's sums. */
final class Diversity {
  private final Box box;
  private final double[] mean;
  private double squares;
  private long count;

  Diversity(Box box) {
    this.box = box;
    this.mean = new double[box.dimension()];
  }

  void add(double[] point) {
    count++;
    for (int j = 0; j < mean.length; j++) {
      double share = box.width(j) == 0 ? 0 : (point[j] - box.lower(j)) / box.width(j);
      double deviation = share - mean[j];
      mean[j] += deviation / count;
      squares += deviation * (share - mean[j]);
    }
  }

  /** The spread of the points added since the last call. */
  double take() {
    double spread = count == 0 ? 0 : Math.sqrt(squares / count / mean.length);
    Arrays.fill(mean, 0);
    squares = 0;
    count = 0;
    return spread;
  }
}
