package dev.psokit.problems.internal.cec;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Rotations;
import dev.psokit.problems.internal.suite.DataFolder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shift and rotation that CEC 2013's functions share. They are official if the user names their
 * folder, and generated if not.
 *
 * @param label tells this data from any other
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cec2013Data(double[] shift, Matrix rotation, String label) {
  static final DataFolder FOLDER = new DataFolder(2013, "2, 5, 10, 20, ..., 100");

  private static final String SHIFTS = "shift_data.txt";
  private static final double LARGEST_SHIFT = 80;

  /** Refuses a named folder that lacks the files of a dimension. */
  static void checkFiles(int dimension) {
    if (FOLDER.isNamed()) {
      FOLDER.file(SHIFTS);
      FOLDER.file(matrixFile(dimension));
    }
  }

  static Cec2013Data of(int dimension, int instance) {
    return FOLDER.isNamed() ? official(dimension) : generated(dimension, instance);
  }

  private static Cec2013Data generated(int dimension, int instance) {
    RandomStream random = Rotations.stream("cec2013", dimension, instance);
    return new Cec2013Data(
        DoubleArrays.of(dimension, j -> LARGEST_SHIFT * (2 * random.nextDouble() - 1)),
        Rotations.of(dimension, instance),
        "generated data, instance " + instance);
  }

  private static Cec2013Data official(int dimension) {
    double[] shift = FOLDER.read(SHIFTS, dimension);
    double[] elements = FOLDER.read(matrixFile(dimension), dimension * dimension);
    Matrix rotation = Matrix.of(dimension, (i, j) -> elements[i * dimension + j]);
    if (!Arrays.stream(shift).allMatch(value -> Math.abs(value) <= LARGEST_SHIFT)) {
      throw FOLDER.refusal(SHIFTS, "holds a shift outside [-80, 80]");
    }
    if (!isOrthogonal(rotation)) {
      throw FOLDER.refusal(matrixFile(dimension), "does not start with a rotation");
    }
    return new Cec2013Data(
        shift, rotation, "official data, checksum " + DataFolder.checksum(shift, elements));
  }

  private static String matrixFile(int dimension) {
    return "M_D" + dimension + ".txt";
  }

  private static boolean isOrthogonal(Matrix matrix) {
    Matrix product = matrix.transposed().times(matrix);
    int size = matrix.size();
    return IntStream.range(0, size * size)
        .allMatch(
            k -> Math.abs(product.at(k / size, k % size) - (k % (size + 1) == 0 ? 1 : 0)) < 1e-9);
  }
}
