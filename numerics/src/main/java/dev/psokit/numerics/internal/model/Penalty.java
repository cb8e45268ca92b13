package dev.psokit.numerics.internal.model;

import java.util.Arrays;
import java.util.List;

/** Recognises the huge number, such as 1e30, that a program may print in place of failing. */
final class Penalty {
  /** It is so many times larger than 1 and than the next value, which a true plateau seldom is. */
  private static final double RATIO = 1e6;

  private Penalty() {}

  /** The worst objective, if it is repeated exactly and is far above all others; otherwise NaN. */
  static double among(List<Sample> samples) {
    double[] values =
        samples.stream().filter(Sample::hasValue).mapToDouble(s -> s.outputs()[0]).toArray();
    double worst = Arrays.stream(values).max().orElse(Double.NaN);
    double next = Arrays.stream(values).filter(y -> y < worst).max().orElse(Double.NaN);
    boolean repeated = Arrays.stream(values).filter(y -> y == worst).count() > 1;
    return repeated && worst > RATIO * Math.max(1, Math.abs(next)) ? worst : Double.NaN;
  }
}
