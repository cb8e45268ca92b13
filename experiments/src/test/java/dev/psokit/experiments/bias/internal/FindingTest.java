package dev.psokit.experiments.bias.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
  /** The same errors in every run, in the order centre, diagonal, random, rotated. */
  private static Finding finding(int runs, double... byPlacement) {
    Errors errors = new Errors("sphere");
    for (int run = 1; run <= runs; run++) {
      for (int i = 0; i < byPlacement.length; i++) {
        errors.add(OptimumPlace.values()[i], run, byPlacement[i]);
      }
    }
    return new Finding("a", List.of(errors));
  }

  @ParameterizedTest
  @CsvSource({
    "20, 1, 11, 11, 11, centre-biased, ''",
    "20, 1, 4, 16, 16, centre-biased, ''",
    "20, 1, 1, 11, 11, diagonal-biased, ''",
    "20, 0, 1, 11, 11, centre-biased and diagonal-biased, ''",
    "20, 1, 9, 9, 9, no bias found, ''",
    "20, 1, 1, 1, 1e6, no bias found, relies on the axes",
    "20, 0, 1e-100, 1e-9, 1e-9, no bias found, always solves 1 of the 1 functions",
    "2, 1, 1e6, 1e6, 1e6, inconclusive, 'a ratio above 10 is not significant, so give more runs'"
  })
  void aBiasNeedsASignificantRatioAboveTenBetweenUnrotatedPlaces(
      int runs,
      double center,
      double diagonal,
      double random,
      double rotated,
      String verdict,
      String remark) {
    Finding finding = finding(runs, center, diagonal, random, rotated);
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.remark()).isEqualTo(remark);
  }

  @Test
  void aRatioIsAGeometricMeanWithAnExactSignedRankTest() {
    Ratio ratio = Ratio.of(new double[] {0, 1, 2, 3, 4, 5, 6});
    assertThat(ratio.value()).isCloseTo(1000, within(1e-9));
    assertThat(ratio.p()).isCloseTo(2.0 / 64, within(1e-12));
  }
}
