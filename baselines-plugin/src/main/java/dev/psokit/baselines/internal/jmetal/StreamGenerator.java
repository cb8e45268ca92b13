package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.plugin.RandomStream;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;

/** A run's random stream as a jMetal generator. */
@SuppressWarnings("serial")
final class StreamGenerator implements PseudoRandomGenerator {
  private final RandomStream stream;

  StreamGenerator(RandomStream stream) {
    this.stream = stream;
  }

  /** Both bounds are included. */
  @Override
  public int nextInt(int lowerBound, int upperBound) {
    return lowerBound + stream.nextInt(upperBound - lowerBound + 1);
  }

  @Override
  public double nextDouble(double lowerBound, double upperBound) {
    return stream.nextDouble(lowerBound, upperBound);
  }

  @Override
  public double nextDouble() {
    return stream.nextDouble();
  }

  @Override
  public void setSeed(long seed) {
    // An algorithm that seeded itself would make all runs of a study the same.
  }

  /** A seed that follows from the run's, for an algorithm that derives a generator of its own. */
  @Override
  public long getSeed() {
    return stream.nextLong();
  }

  @Override
  public String getName() {
    return "PSOKit";
  }
}
