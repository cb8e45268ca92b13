package dev.psokit.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FriedmanTest {
  @Test
  void matchesSciPy() throws IOException {
    assertThat(SciPy.vectors().get("friedman")).isNotEmpty();
    for (JsonNode expected : SciPy.vectors().get("friedman")) {
      Friedman test = Friedman.of(SciPy.table(expected.get("problems_by_algorithms")));
      assertThat(test.meanRanks())
          .containsExactly(SciPy.numbers(expected.get("mean_ranks")), within(1e-12));
      SciPy.assertMatches(test.chiSquare(), expected.get("chi_square"));
      SciPy.assertMatches(test.chiSquareP(), expected.get("p"));
      SciPy.assertMatches(test.imanDavenportP(), expected.get("iman_davenport_p"));
    }
  }

  /** The expected values are R's qtukey(0.95, k, Inf). */
  @ParameterizedTest
  @CsvSource({"2, 2.77181", "5, 3.85766", "12, 4.62166", "100, 6.08464"})
  void theCriticalDifferenceFollowsTheStudentizedRange(int k, double quantile) {
    assertThat(agreeing(24, k).criticalDifference(0.05))
        .isCloseTo(quantile * Math.sqrt(k * (k + 1) / (12.0 * 24)), withinPercentage(0.001));
  }

  /** The expected value is R's ptukey(2 / sqrt(20 / 120), 4, Inf, lower.tail = FALSE). */
  @Test
  void thePostHocTestAllowsForAllPairs() {
    assertThat(agreeing(10, 4).postHocP(0, 2)).isCloseTo(0.00298894, within(1e-7));
  }

  @Test
  void agreementOnFewProblemsIsNotSignificant() {
    assertThat(agreeing(2, 3).p()).isCloseTo(1.0 / 6, within(1e-12));
    assertThat(agreeing(5, 2).p()).isCloseTo(1.0 / 16, within(1e-12));
    assertThat(agreeing(1, 8).p()).isEqualTo(1);
  }

  @Test
  void oneAlgorithmOrTiesThroughoutGiveNoEvidence() {
    assertThat(agreeing(5, 1).p()).isEqualTo(1);
    Friedman tied = Friedman.of(new double[][] {{0, 0, 0}, {Double.NaN, Double.NaN, Double.NaN}});
    assertThat(tied.meanRanks()).containsExactly(2, 2, 2);
    assertThat(
            new double[] {tied.p(), tied.chiSquareP(), tied.imanDavenportP(), tied.postHocP(0, 1)})
        .containsOnly(1);
  }

  @Test
  void threeProblemsOnWhichThreeOfFourTieAreNotSignificant() {
    double[] row = {0, 1, 1, 1};
    assertThat(Friedman.of(new double[][] {row, row, row}).p()).isCloseTo(0.0625, within(1e-12));
  }

  @Test
  void aLargeTableHasTheApproximationButNeverLessThanLuckWouldGive() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] table = new double[20][];
    Arrays.setAll(table, problem -> random.doubles(8).toArray());
    assertThat(Friedman.of(table).p())
        .isEqualTo(Friedman.of(table).imanDavenportP())
        .isBetween(0.001, 0.999);

    double[] tied = {0, 0, 0, 1, 1, 2, 3, 4, 5, 6, 7, 8};
    double orders = 479_001_600.0 / (6 * 2);
    Friedman agreeing = Friedman.of(new double[][] {tied, tied, tied});
    assertThat(agreeing.imanDavenportP()).isZero();
    assertThat(agreeing.p()).isCloseTo(1 / (orders * orders), withinPercentage(1e-6));
  }

  @Test
  void aLevelOutOfRangeIsRefused() {
    Friedman test = agreeing(3, 2);
    assertThat(test.criticalDifference(0.5)).isLessThan(test.criticalDifference(1e-6));
    assertThatThrownBy(() -> test.criticalDifference(0.51)).hasMessageContaining("0.51");
    assertThatThrownBy(() -> test.criticalDifference(0)).hasMessageContaining("1e-6");
    assertThat(agreeing(3, 1).criticalDifference(0.05)).isInfinite();
  }

  @Test
  void aRaggedTableIsRefused() {
    assertThatThrownBy(() -> Friedman.of(new double[][] {{1, 2}, {1}}))
        .isInstanceOf(InvalidInputException.class);
  }

  private static Friedman agreeing(int problems, int algorithms) {
    double[][] table = new double[problems][];
    Arrays.fill(table, IntStream.range(0, algorithms).asDoubleStream().toArray());
    return Friedman.of(table);
  }
}
