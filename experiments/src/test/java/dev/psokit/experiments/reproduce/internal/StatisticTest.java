package dev.psokit.experiments.reproduce.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticTest {
  @ParameterizedTest
  @CsvSource({
    "MEAN, 10, 20, REPRODUCED",
    "MEAN, 10, 5, REPRODUCED",
    "MEAN, 10, 20.1, WORSE",
    "MEAN, 10, 4.9, BETTER",
    "MEDIAN, 0, 1e-8, REPRODUCED",
    "MEDIAN, 0, 1.1e-8, WORSE",
    "MEDIAN, 1.04e-8, 0, BETTER",
    "ITERATIONS_TO_THRESHOLD, 281, 140, BETTER",
    "VARIANCE, 1e-50, 1e-10, WORSE",
    "VARIANCE, 1e-50, 1e-17, REPRODUCED",
    "MNSM, 335, 225, REPRODUCED",
    "MNSM, 179, 76, DIFFERS",
    "SUCCESS_RATE, 85, 100, REPRODUCED",
    "SUCCESS_RATE, 70, 93, BETTER",
    "SUCCESS_RATE, 100, 84, WORSE",
    "T_TEST_SIGN, -1, -1, REPRODUCED",
    "T_TEST_SIGN, 1, 0, WORSE",
    "T_TEST_SIGN, -1, 0, BETTER",
    "EOPSO_BETTER_COUNT, 13, 11, REPRODUCED",
    "EOPSO_BETTER_COUNT, 13, 10, WORSE",
    "EOPSO_WORSE_COUNT, 4, 1, BETTER",
    "EOPSO_TIED_COUNT, 1, 4, DIFFERS",
    "FRIEDMAN_RANK, 1.5, 2.25, REPRODUCED",
    "FRIEDMAN_RANK, 1.5, 2.3, WORSE",
    "SD, 1, NaN, NOT_COMPARED"
  })
  void judgesByTheStatedRule(Statistic statistic, double printed, double ours, Agreement verdict) {
    assertThat(statistic.judge(printed, ours, 14, 6)).isEqualTo(verdict);
  }
}
