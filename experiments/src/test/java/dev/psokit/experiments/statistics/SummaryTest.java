package dev.psokit.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void givesTheTextbookFigures() {
    Summary summary = Summary.of(8, 1, 4, 2);
    assertThat(summary.mean()).isEqualTo(3.75);
    assertThat(summary.standardDeviation()).isCloseTo(Math.sqrt(28.75 / 3), within(1e-14));
    assertThat(summary.median()).isEqualTo(3);
    assertThat(summary.interquartileRange()).isEqualTo(5 - 1.75);
    assertThat(summary.best()).isEqualTo(1);
    assertThat(summary.worst()).isEqualTo(8);
  }

  @Test
  void tinyValuesKeepTheirDeviation() {
    assertThat(Summary.of(1e-250, 2e-250, 3e-250).standardDeviation())
        .isCloseTo(1e-250, withinPercentage(1e-10));
  }

  @Test
  void nanIsTheWorstValueAndLeavesTheMedianAlone() {
    Summary summary = Summary.of(Double.NaN, 1, 2);
    assertThat(summary.median()).isEqualTo(2);
    assertThat(summary.worst()).isInfinite();
    assertThat(summary.mean()).isInfinite();
    assertThat(Summary.of(1, Double.NaN).median()).isInfinite();
  }

  @Test
  void whatASampleDoesNotDefineIsNan() {
    assertThat(Summary.of(5).standardDeviation()).isNaN();
    assertThat(Summary.of().median()).isNaN();
    assertThat(Summary.of().mean()).isNaN();
  }

  @Test
  void equalValuesAreTheirOwnMean() {
    assertThat(Summary.of(1e-8, 1e-8, 1e-8).mean()).isEqualTo(1e-8);
  }
}
