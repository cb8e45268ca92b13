package dev.psokit.problems.internal.competition;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Rotations;
import java.util.stream.IntStream;

/** Seeded data with the structure of the official data, but with true rotations. */
record GeneratedData(String function, int dimension, int instance) implements SuiteData {
  private static final double LARGEST_SHIFT = 80;

  @Override
  public double[] shift(int component) {
    RandomStream random = stream("shift", component);
    return DoubleArrays.of(dimension, j -> random.nextDouble(-LARGEST_SHIFT, LARGEST_SHIFT));
  }

  @Override
  public Matrix matrix(int component) {
    return Rotations.cached(
        function + " " + component + " " + dimension + " " + instance,
        () -> rotation(dimension, stream("matrix", component)));
  }

  /** Each group rotates variables of its own. */
  @Override
  public Matrix shuffledMatrix(int component, int[] groupSizes) {
    RandomStream random = stream("groups", component);
    int[] variables = IntStream.range(0, dimension).toArray();
    random.sample(variables, 0, dimension, dimension);
    double[][] rows = new double[dimension][dimension];
    int start = 0;
    for (int size : groupSizes) {
      Matrix block = rotation(size, random);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          rows[start + i][variables[start + j]] = block.at(i, j);
        }
      }
      start += size;
    }
    return Matrix.of(dimension, (i, j) -> rows[i][j]);
  }

  @Override
  public String label() {
    return "generated data, instance " + instance;
  }

  private RandomStream stream(String part, int component) {
    return Rotations.stream(function + " " + part + " " + component, dimension, instance);
  }

  private static Matrix rotation(int size, RandomStream random) {
    return Matrix.orthonormal(size, (i, j) -> random.nextGaussian());
  }
}
