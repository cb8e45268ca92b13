package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Rotations;
import java.util.Comparator;
import java.util.stream.IntStream;

/** COCO's random numbers. Each call starts a fresh stream from its seed. */
final class CocoRandom {
  private static final long MODULUS = 2_147_483_647;
  private static final int SLOTS = 32;
  private static final int DISCARDED = 8;
  private static final double NOT_ZERO = 1e-99;

  private CocoRandom() {}

  /** Park and Miller's generator, shuffled through a table. */
  static double[] uniform(int count, long seed) {
    long[] table = new long[SLOTS];
    long state = Math.max(1, seed);
    for (int slot = SLOTS + DISCARDED - 1; slot >= 0; slot--) {
      state = next(state);
      if (slot < SLOTS) {
        table[slot] = state;
      }
    }
    long carry = table[0];
    double[] numbers = new double[count];
    for (int k = 0; k < count; k++) {
      int slot = (int) (carry / 67_108_865);
      carry = table[slot];
      state = next(state);
      table[slot] = state;
      numbers[k] = carry == 0 ? NOT_ZERO : carry / (double) MODULUS;
    }
    return numbers;
  }

  private static long next(long state) {
    return 16807 * state % MODULUS;
  }

  static double[] normal(int count, long seed) {
    double[] u = uniform(2 * count, seed);
    return DoubleArrays.of(
        count,
        k -> {
          double number = Math.sqrt(-2 * Math.log(u[k])) * Math.cos(2 * Math.PI * u[count + k]);
          return number == 0 ? NOT_ZERO : number;
        });
  }

  static Matrix rotation(int dimension, long seed) {
    return Rotations.cached(
        "bbob " + dimension + " " + seed,
        () -> {
          double[] numbers = normal(dimension * dimension, seed);
          return Matrix.orthonormal(dimension, (i, j) -> numbers[j * dimension + i]);
        });
  }

  static double[] shift(int dimension, long seed) {
    double[] u = uniform(dimension, seed);
    return DoubleArrays.of(
        dimension,
        i -> {
          double shift = 8 * Math.floor(10_000 * u[i]) / 10_000 - 4;
          return shift == 0 ? -1e-5 : shift;
        });
  }

  /** The positions of uniform numbers, from that of the smallest to that of the largest. */
  static int[] order(int count, long seed) {
    double[] u = uniform(count, seed);
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> u[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
