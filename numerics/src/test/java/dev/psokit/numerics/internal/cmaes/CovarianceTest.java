package dev.psokit.numerics.internal.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CovarianceTest {
  private static final double[] WEIGHTS = {0.3, 0.2, 0.1, 0.05, -0.001, -0.002};

  /** Teaches a covariance one generation, and returns the matrix that the plain formula gives. */
  private static RealMatrix teach(Covariance covariance, int dimension) {
    Random random = new Random(dimension);
    double[][] moves = new double[WEIGHTS.length][];
    RealMatrix plain = MatrixUtils.createRealIdentityMatrix(dimension).scalarMultiply(0.7);
    for (int k = 0; k < moves.length; k++) {
      moves[k] = random.doubles(dimension, -2, 2).toArray();
      RealVector move = MatrixUtils.createRealVector(moves[k]);
      plain = plain.add(move.outerProduct(move).scalarMultiply(WEIGHTS[k]));
    }
    covariance.learn(0.7, WEIGHTS, moves);
    return plain;
  }

  /** The covariance of its samples: R'R, where R's rows are the images of the unit vectors. */
  private static RealMatrix sampled(Covariance covariance, int dimension) {
    double[][] rows = new double[dimension][dimension];
    covariance.shape(MatrixUtils.createRealIdentityMatrix(dimension).getData(), rows);
    RealMatrix factor = MatrixUtils.createRealMatrix(rows);
    return factor.transpose().multiply(factor);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 33})
  void aFullMatrixSamplesWithTheCovarianceOfThePlainFormula(int dimension) {
    Covariance covariance = new FullCovariance(dimension);
    RealMatrix plain = teach(covariance, dimension);
    double[] scales = new double[dimension];

    assertThat(covariance.factorise(scales)).isTrue();
    assertThat(sampled(covariance, dimension).subtract(plain).getNorm()).isLessThan(1e-12);
    assertThat(scales[0] * scales[0]).isCloseTo(plain.getEntry(0, 0), within(1e-14));
  }

  @Test
  void aDiagonalSamplesWithTheVariancesOfThePlainFormula() {
    Covariance covariance = new DiagonalCovariance(5);
    RealMatrix plain = teach(covariance, 5);
    double[] variances = new double[5];
    Arrays.setAll(variances, j -> plain.getEntry(j, j));

    assertThat(covariance.factorise(new double[5])).isTrue();
    assertThat(
            sampled(covariance, 5)
                .subtract(MatrixUtils.createRealDiagonalMatrix(variances))
                .getNorm())
        .isLessThan(1e-14);
  }

  @Test
  void aSingularMatrixIsReported() {
    Covariance full = new FullCovariance(2);
    full.learn(0, new double[] {1}, new double[][] {{1, 1}});
    Covariance diagonal = new DiagonalCovariance(2);
    diagonal.learn(0, new double[] {1}, new double[][] {{1, 0}});

    assertThat(full.factorise(new double[2])).isFalse();
    assertThat(diagonal.factorise(new double[2])).isFalse();
  }
}
