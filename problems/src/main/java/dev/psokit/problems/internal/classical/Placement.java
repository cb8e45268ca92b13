package dev.psokit.problems.internal.classical;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.function.DoubleArrays;
import java.util.Optional;

/** Where a classical function's optimum is put, to learn whether an optimiser cares. */
public enum Placement {
  /** At the centre of the box. */
  CENTER("-center"),
  /** At a seeded point of the main diagonal, 20 to 40% of the width away from the centre. */
  DIAGONAL("-diagonal"),
  /** At a seeded point, uniform in the central 80% of each axis. */
  RANDOM("-shifted"),
  /** At the same point as {@link #RANDOM}, with the function rotated about it. */
  RANDOM_ROTATED("-shifted-rotated");

  private final String suffix;

  Placement(String suffix) {
    this.suffix = suffix;
  }

  /** The function placed so, if it can be. One that is shifted already stays as it is. */
  public Optional<ProblemPlugin> find(ProblemPlugin function) {
    if (function instanceof ClassicalPlugin classical && classical.isAsPrinted()) {
      return Optional.of(classical.placed(this));
    }
    return this == RANDOM ? function.shifted() : Optional.empty();
  }

  /** What this placement adds to a function's name. */
  public String suffix() {
    return suffix;
  }

  double[] point(int dimension, double lower, double upper, RandomStream random) {
    double center = (lower + upper) / 2;
    double width = upper - lower;
    return switch (this) {
      case CENTER -> DoubleArrays.filled(dimension, center);
      case DIAGONAL -> {
        double draw = 0.4 * (random.nextDouble() - 0.5);
        yield DoubleArrays.filled(dimension, center + width * (draw + Math.copySign(0.2, draw)));
      }
      case RANDOM, RANDOM_ROTATED ->
          DoubleArrays.of(dimension, j -> center + 0.8 * width * (random.nextDouble() - 0.5));
    };
  }
}
