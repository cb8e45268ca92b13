package dev.psokit.core.plugin;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The xoroshiro128++ generator, its state hashed from a seed. */
final class SeededStream implements RandomStream {
  private final XoRoShiRo128PlusPlus source;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  SeededStream(long seed) {
    SplitMix64 hash = new SplitMix64(seed);
    source = new XoRoShiRo128PlusPlus(hash.next(), hash.next());
    gaussian = ZigguratSampler.NormalizedGaussian.of(source);
  }

  @Override
  public long nextLong() {
    return source.next();
  }

  @Override
  public double nextDouble() {
    return (source.next() >>> 11) * 0x1p-53;
  }

  @Override
  public int nextInt(int bound) {
    return source.nextInt(bound);
  }

  @Override
  public double nextGaussian() {
    return gaussian.sample();
  }

  @Override
  public void fill(double[] first, double[] second) {
    for (int j = 0; j < first.length; j++) {
      long bits = source.next();
      first[j] = (bits >>> 32) * 0x1p-32;
      second[j] = (bits & 0xffffffffL) * 0x1p-32;
    }
  }
}
