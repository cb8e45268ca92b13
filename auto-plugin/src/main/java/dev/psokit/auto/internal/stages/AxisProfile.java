package dev.psokit.auto.internal.stages;

import dev.psokit.core.plugin.RandomStream;

/**
 * What is known along one coordinate: changes of fitness against the base point, by position, of
 * which the least is 0. It chooses the next position by Brent-STEP (Baudis and Posik 2015).
 */
final class AxisProfile {
  private static final double NARROWEST = 1e-10;
  private static final double GOLDEN_SECTION = 0.382;
  private static final double OPTIMISM = 5;

  /** A dip with one side so many times longer than the other gets a golden section. */
  private static final double LOPSIDED = 10;

  /** A split aims to gain this share of a random change, as a tiny aim is trapped by plateaus. */
  private static final double AIM = 0.01;

  private final double[] positions;
  private final double[] changes;
  private int size = 1;

  AxisProfile(double position, int mostProbes) {
    positions = new double[mostProbes + 1];
    changes = new double[mostProbes + 1];
    positions[0] = position;
  }

  /** Enters a probe. One that is a gain becomes the base. */
  void add(double position, double change) {
    int place = size++;
    for (; place > 0 && positions[place - 1] > position; place--) {
      positions[place] = positions[place - 1];
      changes[place] = changes[place - 1];
    }
    positions[place] = position;
    changes[place] = change;
    for (int i = 0; change < 0 && i < size; i++) {
      changes[i] -= change;
    }
  }

  /**
   * The next position to probe: the two ends, then the most hopeful parabola or the easiest gap.
   *
   * @param resolution the smallest gain worth having
   */
  double next(boolean parabolas, double resolution, RandomStream random) {
    if (positions[0] > 0) {
      return 0;
    }
    if (positions[size - 1] < 1) {
      return 1;
    }
    double vertex = parabolas ? bestVertex(resolution) : Double.NaN;
    return Double.isNaN(vertex) ? split(resolution + AIM * changes[random.nextInt(size)]) : vertex;
  }

  /** The probe in the dip that would be lowest with a multiple of its predicted gain, or NaN. */
  private double bestVertex(double resolution) {
    double lowest = -resolution;
    double chosen = Double.NaN;
    for (int i = 1; i < size - 1; i++) {
      if (changes[i] > changes[i - 1] || changes[i] > changes[i + 1]) {
        continue;
      }
      double left = positions[i] - positions[i - 1];
      double right = positions[i + 1] - positions[i];
      double rise = (changes[i + 1] - changes[i]) / right;
      double bend = (rise + (changes[i - 1] - changes[i]) / left) / (left + right);
      double offset = (right - rise / bend) / 2;
      double hope = changes[i] - OPTIMISM * bend * offset * offset;
      double shorter = Math.min(left, right);
      if (Math.abs(offset) >= shorter / 2 && Math.max(left, right) >= LOPSIDED * shorter) {
        offset = GOLDEN_SECTION * (right > left ? right : -left);
      }
      double probe = positions[i] + offset;
      boolean fresh = probe > positions[i - 1] && probe < positions[i + 1] && probe != positions[i];
      if (hope < lowest && fresh && left + right >= NARROWEST) {
        lowest = hope;
        chosen = probe;
      }
    }
    return chosen;
  }

  /** The middle of the gap in which the flattest parabola would gain this much. */
  private double split(double gain) {
    double easiest = Double.POSITIVE_INFINITY;
    int chosen = 1;
    double left = Math.sqrt(changes[0] + gain);
    for (int i = 1; i < size; i++) {
      double right = Math.sqrt(changes[i] + gain);
      double width = positions[i] - positions[i - 1];
      if (left + right < easiest * width && width > NARROWEST) {
        easiest = (left + right) / width;
        chosen = i;
      }
      left = right;
    }
    return (positions[chosen - 1] + positions[chosen]) / 2;
  }
}
