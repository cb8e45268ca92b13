package dev.psokit.numerics.internal.lshade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.plugin.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuccessHistoryTest {
  /** Draws the centre of every distribution, so that a draw shows the memory itself. */
  private static final RandomStream CENTERED =
      new RandomStream() {
        @Override
        public long nextLong() {
          return 0;
        }

        @Override
        public double nextDouble() {
          return 0.5;
        }

        @Override
        public int nextInt(int bound) {
          return 0;
        }

        @Override
        public double nextGaussian() {
          return 0;
        }
      };

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.MIN_VALUE, 1e299})
  void storesLehmerMeansWeightedByGainsOfAnySize(double unit) {
    SuccessHistory history = SuccessHistory.ofLShade(2);
    history.record(0.5, 0.2, unit);
    history.record(1, 0.6, 3 * unit);
    history.endGeneration();

    assertThat(history.drawScale(0, CENTERED)).isCloseTo(13.0 / 14, within(1e-12));
    assertThat(history.drawRate(0, CENTERED)).isCloseTo(0.56, within(1e-12));
    assertThat(history.drawScale(1, CENTERED)).isEqualTo(0.5);
  }

  @Test
  void fillsTheNextSlotOnlyAfterASuccessAndFromThatGenerationAlone() {
    SuccessHistory history = SuccessHistory.ofLShade(2);
    history.record(0.9, 0.9, 100);
    history.endGeneration();
    history.endGeneration();
    history.record(0.25, 0.25, 1);
    history.endGeneration();

    assertThat(history.drawScale(0, CENTERED)).isCloseTo(0.9, within(1e-12));
    assertThat(history.drawScale(1, CENTERED)).isEqualTo(0.25);
  }

  @Test
  void keepsARateFrozenOnceEverySuccessHadRateZero() {
    SuccessHistory history = SuccessHistory.ofLShade(1);
    history.record(0.5, 0, 1);
    history.endGeneration();
    history.record(0.5, 0.9, 1);
    history.endGeneration();

    assertThat(history.drawRate(0, CENTERED)).isZero();
  }

  @Test
  void jsoMovesASlotHalfwayAndNeverItsLast() {
    SuccessHistory history = SuccessHistory.ofJso(2);
    history.record(0.5, 0.2, 1);
    history.record(1, 0.6, 3);
    history.endGeneration();
    history.record(0.1, 0.1, 1);
    history.endGeneration();

    assertThat(history.drawScale(0, CENTERED)).isCloseTo(43.0 / 70, within(1e-12));
    assertThat(history.drawRate(0, CENTERED)).isCloseTo(0.68, within(1e-12));
    assertThat(history.drawScale(1, CENTERED)).isEqualTo(0.9);
    assertThat(history.drawRate(1, CENTERED)).isEqualTo(0.9);
  }

  @Test
  void jsoLiftsANegativeRateAgain() {
    SuccessHistory history = SuccessHistory.ofJso(2);
    double[] drawn = new double[2];
    for (int generation = 0; generation < 4; generation++) {
      history.record(0.5, generation < 2 ? 0 : 0.5, 1);
      history.endGeneration();
      drawn[generation / 2] = history.drawRate(0, CENTERED);
    }

    // (0.8 - 1) / 2 = -0.1, and then (-0.1 + 0.5) / 2.
    assertThat(drawn).containsExactly(new double[] {0, 0.2}, within(1e-12));
  }
}
