package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class DampedSystemTest {
  @Test
  void agreesWithTheNormalEquationsAsCommonsMathSolvesThem() {
    RandomStream random = RandomStream.seeded(1);
    double[][] columns = new double[5][];
    Arrays.setAll(columns, j -> DoubleStream.generate(random::nextGaussian).limit(20).toArray());
    double[] residuals = DoubleStream.generate(random::nextGaussian).limit(20).toArray();
    RealMatrix transposed = MatrixUtils.createRealMatrix(columns);
    RealMatrix normal = transposed.multiply(transposed.transpose());
    double longest = 0;
    for (int j = 0; j < 5; j++) {
      longest = Math.max(longest, normal.getEntry(j, j));
    }
    RealVector expected =
        new LUDecomposition(
                normal.add(MatrixUtils.createRealIdentityMatrix(5).scalarMultiply(0.3 * longest)))
            .getSolver()
            .solve(transposed.operate(MatrixUtils.createRealVector(residuals)).mapMultiply(-1));

    assertThat(new DampedSystem(columns, 0.3).solve(residuals))
        .containsExactly(expected.toArray(), within(1e-13));
  }

  /** Läuchli's matrix, whose normal equations are singular in double precision. */
  @Test
  void keepsTheDigitsThatTheNormalEquationsLose() {
    double[][] columns = {{1, 1e-8, 0}, {1, 0, 1e-8}};

    assertThat(new DampedSystem(columns, 1e-24).solve(new double[] {-3, -1e-8, -2e-8}))
        .containsExactly(new double[] {1, 2}, within(1e-6));
  }

  @Test
  void leavesTheVariableOfAZeroColumnAlone() {
    assertThat(new DampedSystem(new double[][] {{0, 0}, {2, 0}}, 1e-20).solve(new double[] {4, 1}))
        .containsExactly(new double[] {0, -2}, within(1e-12));
  }
}
