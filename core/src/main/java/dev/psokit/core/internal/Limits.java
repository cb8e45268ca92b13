package dev.psokit.core.internal;

import dev.psokit.core.InvalidInputException;
import java.util.Locale;

/** Sizes far above real use, past which input is refused rather than left to exhaust memory. */
public final class Limits {
  public static final int DIMENSION = 100_000;
  public static final int POPULATION = 100_000;
  public static final long POPULATION_TIMES_DIMENSION = 50_000_000;
  public static final long EVALUATIONS = 1_000_000_000_000_000L;
  public static final long ITERATIONS = 1_000_000_000_000L;
  public static final int WORKERS = 1024;

  private Limits() {}

  /** How far away an absent bound is put, for a variable of about this size. */
  public static double absentBound(double size) {
    return Math.min(1e12 * Math.max(1, size), Double.MAX_VALUE / 4);
  }

  public static void checkDimension(int dimension) {
    check("the number of variables", dimension, 1, DIMENSION);
  }

  /** Refuses more points of this dimension than fit in memory. */
  public static void checkPopulation(String what, int size, int dimension) {
    check(
        what + " for " + dimension + " variables", size, 0, POPULATION_TIMES_DIMENSION / dimension);
  }

  /** Returns the value if it lies in the range, both ends included. */
  public static long check(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT, "%s must be from %,d to %,d, not %d", what, least, most, value));
    }
    return value;
  }
}
