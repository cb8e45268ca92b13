package dev.psokit.experiments.tune.internal;

import dev.psokit.core.internal.Numbers;
import dev.psokit.core.plugin.Domain.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Lays an interval out from 0 to 1. A whole number n has the stretch from n to n + 1, so that both
 * ends are drawn as often as their neighbours.
 */
record Scale(Interval range) {
  /** Drawn numbers keep this many digits, so that people can read and type them. */
  private static final int DIGITS = 4;

  /** Where a value lies; outside 0 to 1 if it is outside the interval. */
  double position(String text) {
    double value = Double.parseDouble(text) + (range.whole() ? 0.5 : 0);
    return (warped(value) - start()) / (end() - start());
  }

  /** The value at a position from 0 to 1. */
  String value(double position) {
    double warped = start() + position * (end() - start());
    double value = range.logarithmic() ? StrictMath.exp(warped) : warped;
    value = range.whole() ? Math.floor(value) : rounded(value);
    return Numbers.text(Math.max(range.least(), Math.min(range.most(), value)));
  }

  private double rounded(double value) {
    double width = range.most() - range.least();
    double size = range.logarithmic() ? Math.min(value, width) : width;
    int decimals = DIGITS - 1 - (int) Math.floor(StrictMath.log10(size));
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  private double start() {
    return warped(range.least());
  }

  private double end() {
    return warped(range.most() + (range.whole() ? 1 : 0));
  }

  private double warped(double value) {
    return range.logarithmic() ? StrictMath.log(Math.max(0, value)) : value;
  }
}
