package dev.psokit.problems.internal.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RotationsTest {
  @Test
  void aSparseRotationIsOrthogonal() {
    for (int size : new int[] {1, 2, 30}) {
      Matrix matrix = Rotations.sparse(size, 1);
      Matrix product = matrix.transposed().times(matrix);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          assertThat(product.at(i, j)).isCloseTo(i == j ? 1 : 0, within(1e-14));
        }
      }
    }
  }

  /** Each of D turns misses an axis with the chance 1 - 2 / D, which leaves about e^-2. */
  @Test
  void aSparseRotationLeavesAboutASeventhOfTheAxesAlone() {
    Matrix matrix = Rotations.sparse(1000, 1);
    assertThat(IntStream.range(0, 1000).filter(i -> matrix.at(i, i) == 1).count())
        .isBetween(100L, 170L);
  }

  /** With two variables the angles add or cancel, so their total has the variance pi^2 / 6. */
  @Test
  void sparseRotationsTurnByUpToARightAngleEach() {
    double meanSquare =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(instance -> Rotations.sparse(2, instance))
            .mapToDouble(matrix -> Math.pow(Math.acos(matrix.at(0, 0)), 2))
            .average()
            .orElseThrow();
    assertThat(meanSquare).isCloseTo(Math.PI * Math.PI / 6, within(0.2));
  }
}
