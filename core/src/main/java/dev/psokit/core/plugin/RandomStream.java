package dev.psokit.core.plugin;

/** The random numbers of one run. Not thread-safe. */
public interface RandomStream {
  /** A stream that gives the same numbers for the same seed. */
  static RandomStream seeded(long seed) {
    return new SeededStream(seed);
  }

  /** Uniform on all 64 bits. */
  long nextLong();

  /** Uniform on [0, 1). */
  double nextDouble();

  /** Uniform between two bounds, which may be equal. */
  default double nextDouble(double lower, double upper) {
    return lower + nextDouble() * (upper - lower);
  }

  /** Uniform on 0 to {@code bound - 1}. */
  int nextInt(int bound);

  /** Uniform on 0 to {@code bound - 1}, leaving out one of those values. */
  default int nextIntExcept(int bound, int excluded) {
    int drawn = nextInt(bound - 1);
    return drawn < excluded ? drawn : drawn + 1;
  }

  /** Standard normal. */
  double nextGaussian();

  /** Fills two arrays of one length with uniform draws from [0, 1), of at least 32 bits each. */
  default void fill(double[] first, double[] second) {
    for (int j = 0; j < first.length; j++) {
      first[j] = nextDouble();
      second[j] = nextDouble();
    }
  }

  /**
   * Moves {@code count} of {@code items[from..to)}, drawn without replacement, to the front of that
   * range. Drawing all of them shuffles it.
   */
  default void sample(int[] items, int from, int to, int count) {
    for (int i = from; i < from + count; i++) {
      int other = i + nextInt(to - i);
      int item = items[other];
      items[other] = items[i];
      items[i] = item;
    }
  }
}
