package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;

/** L-SHADE's memories of the scale factors F and crossover rates CR that gave improvements. */
final class SuccessHistory {
  private static final double SPREAD = 0.1;
  private static final double FROZEN = -1;

  private final double[] scales;
  private final double[] rates;
  private int next;
  private double largestGain;
  private double scaleSum;
  private double scaleSquares;
  private double rateSum;
  private double rateSquares;

  SuccessHistory(int size) {
    scales = new double[size];
    rates = new double[size];
    Arrays.fill(scales, 0.5);
    Arrays.fill(rates, 0.5);
  }

  int drawSlot(RandomStream random) {
    return random.nextInt(scales.length);
  }

  /** A normal draw around the slot's rate, within [0, 1]; 0 if the slot is frozen. */
  double drawRate(int slot, RandomStream random) {
    if (rates[slot] == FROZEN) {
      return 0;
    }
    return Math.max(0, Math.min(1, rates[slot] + SPREAD * random.nextGaussian()));
  }

  /** A Cauchy draw around the slot's scale, within (0, 1]. */
  double drawScale(int slot, RandomStream random) {
    double scale;
    do {
      scale = scales[slot] + SPREAD * Math.tan(Math.PI * (random.nextDouble() - 0.5));
    } while (scale <= 0);
    return Math.min(1, scale);
  }

  /** Notes a success. Sums are kept relative to the largest gain, so that none can underflow. */
  void record(double scale, double rate, double gain) {
    if (gain > largestGain) {
      double shrink = largestGain / gain;
      scaleSum *= shrink;
      scaleSquares *= shrink;
      rateSum *= shrink;
      rateSquares *= shrink;
      largestGain = gain;
    }
    double weight = gain / largestGain;
    scaleSum += weight * scale;
    scaleSquares += weight * scale * scale;
    rateSum += weight * rate;
    rateSquares += weight * rate * rate;
  }

  /** Stores the weighted Lehmer means of this generation's successes, if it had any. */
  void endGeneration() {
    if (largestGain > 0) {
      scales[next] = scaleSquares / scaleSum;
      rates[next] = rates[next] == FROZEN || rateSum == 0 ? FROZEN : rateSquares / rateSum;
      next = (next + 1) % scales.length;
      largestGain = 0; // The next success then scales the old sums to 0.
    }
  }
}
