package dev.psokit.examples.part;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Outcome;
import dev.psokit.problems.Problems;
import org.junit.jupiter.api.Test;

class MixedPartsTest {
  @Test
  void theMixSolvesAShiftedRastriginAndTheOwnTrialTakesPart() {
    Outcome outcome = MixedParts.solve(Problems.create("rastrigin-shifted", 5, 1));
    assertThat(outcome.error().orElseThrow()).isLessThan(1e-6);
    assertThat(outcome.counters().get("creep-successes")).isPositive();
  }
}
