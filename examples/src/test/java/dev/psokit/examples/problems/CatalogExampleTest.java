package dev.psokit.examples.problems;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CatalogExampleTest {
  @Test
  void theShiftedOptimumIsAwayFromTheCentre() {
    assertThat(CatalogExample.describe())
        .matches("error at the centre: [1-9]\\d+; BBOB functions: 24");
  }
}
