package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;

/** The memories of the scale factors F and crossover rates CR that gave improvements. */
final class SuccessHistory {
  private static final double SPREAD = 0.1;
  private static final double FROZEN = -1;
  private static final double JSO_LAST_SLOT = 0.9;

  private final double[] scales;
  private final double[] rates;
  private final LehmerMean scaleMean = new LehmerMean();
  private final LehmerMean rateMean = new LehmerMean();
  private final boolean jso;
  private int next;

  private SuccessHistory(int size, double scale, double rate, boolean jso) {
    this.jso = jso;
    scales = new double[size];
    rates = new double[size];
    Arrays.fill(scales, scale);
    Arrays.fill(rates, rate);
  }

  /** A slot is replaced by the means, and a rate that was frozen stays so. */
  static SuccessHistory ofLShade(int size) {
    return new SuccessHistory(size, 0.5, 0.5, false);
  }

  /** A slot moves halfway to the means, except that the last always holds 0.9. */
  static SuccessHistory ofJso(int size) {
    SuccessHistory history = new SuccessHistory(size, 0.3, 0.8, true);
    history.scales[size - 1] = JSO_LAST_SLOT;
    history.rates[size - 1] = JSO_LAST_SLOT;
    return history;
  }

  int drawSlot(RandomStream random) {
    return random.nextInt(scales.length);
  }

  /** A normal draw around the slot's rate, within [0, 1]; 0 if that rate is negative. */
  double drawRate(int slot, RandomStream random) {
    return rates[slot] < 0 ? 0 : Crossover.drawRate(rates[slot], SPREAD, random);
  }

  /** A Cauchy draw around the slot's scale, within (0, 1]. */
  double drawScale(int slot, RandomStream random) {
    double scale;
    do {
      scale = scales[slot] + SPREAD * Math.tan(Math.PI * (random.nextDouble() - 0.5));
    } while (scale <= 0);
    return Math.min(1, scale);
  }

  /** Notes a success with a positive gain. */
  void record(double scale, double rate, double gain) {
    scaleMean.add(scale, gain);
    rateMean.add(rate, gain);
  }

  /** Stores the weighted Lehmer means of this generation's successes, if it had any. */
  void endGeneration() {
    if (!scaleMean.hasGain()) {
      return;
    }
    double scale = scaleMean.take(0);
    double rate = rateMean.take(FROZEN);
    if (!jso) {
      scales[next] = scale;
      rates[next] = rates[next] == FROZEN ? FROZEN : rate;
    } else if (next < scales.length - 1) {
      scales[next] = (scales[next] + scale) / 2;
      rates[next] = (rates[next] + rate) / 2;
    }
    next = (next + 1) % scales.length;
  }
}
