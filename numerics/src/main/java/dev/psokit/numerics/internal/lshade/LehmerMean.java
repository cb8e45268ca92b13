package dev.psokit.numerics.internal.lshade;

/** {@code sum(gain v^2) / sum(gain v)}. Sums are relative to the largest gain: none underflows. */
final class LehmerMean {
  private double largestGain;
  private double sum;
  private double squares;

  void add(double value, double gain) {
    if (gain > largestGain) {
      double shrink = largestGain / gain;
      sum *= shrink;
      squares *= shrink;
      largestGain = gain;
    }
    if (gain > 0) {
      double weight = gain / largestGain;
      sum += weight * value;
      squares += weight * value * value;
    }
  }

  boolean hasGain() {
    return largestGain > 0;
  }

  /** The mean, or the fallback if its denominator is 0. Starts a new mean. */
  double take(double fallback) {
    double mean = sum == 0 ? fallback : squares / sum;
    largestGain = 0;
    sum = 0;
    squares = 0;
    return mean;
  }
}
