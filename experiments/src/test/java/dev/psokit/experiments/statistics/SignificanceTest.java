package dev.psokit.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SignificanceTest {
  @Test
  void matchesSciPy() throws IOException {
    assertThat(SciPy.vectors().get("pairs")).isNotEmpty();
    for (JsonNode pair : SciPy.vectors().get("pairs")) {
      double[] a = SciPy.numbers(pair.get("a"));
      double[] b = SciPy.numbers(pair.get("b"));
      SciPy.assertMatches(Significance.rankSum(a, b), pair.get("rank_sum_p"));
      SciPy.assertMatches(Significance.a12(a, b), pair.get("a12"));
      SciPy.assertMatches(Significance.studentT(a, b), pair.get("student_t_p"));
    }
  }

  @Test
  void holmStepsDownAndKeepsTheOrderGiven() throws IOException {
    JsonNode holm = SciPy.vectors().get("holm");
    assertThat(Significance.holm(SciPy.numbers(holm.get("p"))))
        .containsExactly(SciPy.numbers(holm.get("adjusted")), within(1e-15));
  }

  @Test
  void smallSamplesAreTestedExactly() {
    assertThat(Significance.rankSum(new double[] {1, 2, 3, 4, 5}, new double[] {6, 7, 8, 9, 10}))
        .isCloseTo(2.0 / 252, within(1e-12));
  }

  @Test
  void tiesCannotMakeThreeRunsSignificant() {
    double[] zeros = {0, 0, 0};
    double[] ones = {1, 1, 1};
    assertThat(Significance.rankSum(zeros, ones)).isCloseTo(0.1, within(1e-12));
    assertThat(Significance.studentT(zeros, ones)).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void samplesWithNothingToTellGiveNoEvidence() {
    double[][][] pairs = {{{0, 0, 0}, {-0.0, -0.0, -0.0}}, {{}, {1, 2}}, {{}, {}}, {{1}, {1}}};
    for (double[][] pair : pairs) {
      assertThat(Significance.rankSum(pair[0], pair[1])).isEqualTo(1);
      assertThat(Significance.studentT(pair[0], pair[1])).isEqualTo(1);
      assertThat(Significance.a12(pair[0], pair[1])).isEqualTo(0.5);
    }
  }

  @Test
  void nanAndInfinityRankLast() {
    double[] bad = {Double.NaN, Double.POSITIVE_INFINITY, Double.NaN, Double.NaN, Double.NaN};
    double[] good = {1, 2, 3, 4, 1e300};
    assertThat(Significance.a12(good, bad)).isEqualTo(1);
    assertThat(Significance.rankSum(good, bad)).isLessThan(0.01);
    assertThat(Significance.studentT(good, bad)).isEqualTo(1);
  }

  @Test
  void theTTestDoesNotDependOnScale() {
    double plain = Significance.studentT(new double[] {1, 2, 3}, new double[] {3, 4, 6});
    assertThat(
            Significance.studentT(
                new double[] {1e-250, 2e-250, 3e-250}, new double[] {3e-250, 4e-250, 6e-250}))
        .isCloseTo(plain, within(1e-12));
  }
}
