package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticProgramTest {
  private final RandomStream random = RandomStream.seeded(1);

  private static Polyhedron cube(int size, double reach) {
    return new Polyhedron(
        DoubleStream.generate(() -> -reach).limit(size).toArray(),
        DoubleStream.generate(() -> reach).limit(size).toArray());
  }

  private static double[] unit(double... vector) {
    double length = Vectors.length(vector);
    return Arrays.stream(vector).map(value -> value / length).toArray();
  }

  private double[] normal(int size) {
    return DoubleStream.generate(random::nextGaussian).limit(size).toArray();
  }

  /** The example in Goldfarb and Idnani's own code, as R's quadprog documents it. */
  @Test
  void solvesTheAuthorsExample() {
    Polyhedron rows = cube(3, 100);
    rows.add(unit(4, 3, 0), 8 / 5.0);
    int second = rows.add(unit(-2, -1, 0), -2 / Math.sqrt(5));
    int third = rows.add(unit(0, 2, -1), 0);

    QuadraticProgram program =
        QuadraticProgram.solve(Hessian.multiple(1, 3), new double[] {0, -5, 0}, rows).orElseThrow();

    assertThat(program.step())
        .containsExactly(new double[] {0.4761905, 1.0476190, 2.0952381}, within(1e-7));
    assertThat(program.multiplier(second) / Math.sqrt(5)).isCloseTo(0.2380952, within(1e-7));
    assertThat(program.multiplier(third) / Math.sqrt(5)).isCloseTo(2.0952381, within(1e-7));
  }

  /** With no slack all rows meet in one point, which is as degenerate as can be. */
  @ParameterizedTest
  @CsvSource({"1, 1, 0.3", "1, 1e-6, 0.3", "1e-9, 1e-9, 0.3", "1e6, 1, 0.3", "1, 1e-3, 0"})
  void meetsTheOptimalityConditionsOnDrawnProblems(double steep, double flat, double slack) {
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(12);
      double[][] matrix = drawMatrix(size, steep, flat);
      double[] gradient = normal(size);
      Polyhedron rows = drawRows(size, slack);

      QuadraticProgram program =
          QuadraticProgram.solve(Hessian.of(matrix).orElseThrow(), gradient, rows).orElseThrow();

      double[] step = program.step();
      double[] lagrangian = new double[size];
      Arrays.setAll(lagrangian, j -> gradient[j] + Vectors.dot(matrix[j], step));
      double scale = 1 + Vectors.length(lagrangian);
      for (int row = 0; row < rows.rows(); row++) {
        double multiplier = program.multiplier(row);
        assertThat(rows.excess(row, step)).isLessThan(1e-11);
        assertThat(multiplier).isNotNegative();
        assertThat(multiplier * rows.excess(row, step)).isCloseTo(0, within(1e-10 * scale));
        Vectors.add(lagrangian, multiplier, rows.normal(row));
      }
      assertThat(Vectors.length(lagrangian)).isLessThan(1e-8 * scale);
    }
  }

  private double[][] drawMatrix(int size, double steep, double flat) {
    double[][] matrix = Hessian.diagonal(flat, size);
    for (int k = 0; k <= size / 2; k++) {
      double[] direction = normal(size);
      for (int j = 0; j < size; j++) {
        Vectors.add(matrix[j], steep * direction[j], direction);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Rows around a point of the cube. Some are repeated, and some are the sides of a thin band. */
  private Polyhedron drawRows(int size, double slack) {
    double[] inside = DoubleStream.generate(() -> random.nextDouble(-1, 1)).limit(size).toArray();
    Polyhedron rows = cube(size, 1);
    for (int count = random.nextInt(3 * size); count > 0; count--) {
      double[] normal = unit(normal(size));
      double level = Vectors.dot(normal, inside);
      int kind = random.nextInt(6);
      double limit = level + (kind == 0 ? 1e-9 : slack * random.nextDouble() + 1e-11);
      rows.add(normal, limit);
      if (kind == 0) {
        rows.add(Arrays.stream(normal).map(value -> -value).toArray(), 1e-9 - level);
      } else if (kind == 1) {
        rows.add(normal, limit);
      }
    }
    return rows;
  }

  @Test
  void hasNoAnswerIfRowsContradictEachOtherOrTheBounds() {
    Polyhedron crossed = cube(2, 1);
    crossed.add(unit(1, 1), -0.1);
    crossed.add(unit(-1, -1), -0.1);
    Polyhedron outside = cube(2, 1);
    outside.add(unit(1, 1), -1.5);

    assertThat(QuadraticProgram.solve(Hessian.multiple(1, 2), normal(2), crossed)).isEmpty();
    assertThat(QuadraticProgram.solve(Hessian.multiple(1, 2), normal(2), outside)).isEmpty();
  }

  @Test
  void hasNoAnswerForAGradientThatIsNotFinite() {
    double[] gradient = {Double.NaN, 1};

    assertThat(QuadraticProgram.solve(Hessian.multiple(1, 2), gradient, cube(2, 1))).isEmpty();
  }
}
