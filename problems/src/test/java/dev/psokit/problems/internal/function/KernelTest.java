package dev.psokit.problems.internal.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  @Test
  void aCosineOfTurnsIsExactToRoundingAndNeverAboveOne() {
    for (int i = -50_000; i <= 50_000; i++) {
      double t = i / 100_000.0;
      assertThat(Turns.cos(t))
          .isCloseTo(StrictMath.cos(2 * Math.PI * t), within(1.5e-15))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void wholeTurnsAreDroppedWithoutError() {
    assertThat(Turns.cos(0x1p40 + 0.125)).isEqualTo(Turns.cos(0.125));
    assertThat(Turns.cos(-1e300)).isEqualTo(1);
  }

  @Test
  void aProductAndItsTransposeAreThoseWorkedByHand() {
    Matrix matrix = Matrix.of(5, (i, j) -> 10 * i + j);
    double[] x = {1, 0, 0, -1, 2};
    assertThat(matrix.times(x)).containsExactly(5, 25, 45, 65, 85);
    assertThat(matrix.transposed().times(x)).containsExactly(50, 52, 54, 56, 58);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 30, 101})
  void aRotationIsOrthogonal(int dimension) {
    Matrix rotation = Rotations.of(dimension, 1);
    Matrix product = rotation.times(rotation.transposed());
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        assertThat(product.at(i, j)).isCloseTo(i == j ? 1 : 0, within(1e-11));
      }
    }
  }

  @Test
  void aRotationIsKeptUntilOthersCrowdItOutAndIsThenMadeAgain() {
    Matrix first = Rotations.of(3, 1);
    assertThat(Rotations.of(3, 1)).isSameAs(first);
    IntStream.range(2, 5000).forEach(instance -> Rotations.of(3, instance));
    assertThat(Rotations.of(3, 1)).isNotSameAs(first).usingRecursiveComparison().isEqualTo(first);
  }
}
