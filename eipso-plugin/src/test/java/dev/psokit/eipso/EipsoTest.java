package dev.psokit.eipso;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.problems.Problems;
import org.junit.jupiter.api.Test;

class EipsoTest {
  private static Eipso.Builder builder() {
    return Eipso.builder(Problems.create("rastrigin-shifted", 8, 1))
        .maxIterations(60)
        .seed(1)
        .onNotice(notice -> {});
  }

  @Test
  void refusesAStandardSwarmThatDoesNotAlwaysFly() {
    assertThatThrownBy(builder().variant(Eipso.Variant.SPSO).flightProbability(0.5)::build)
        .hasMessageContaining("flight-probability must be 1, not 0.5");
  }

  @Test
  void refusesMoreCandidatesThanFitInMemory() {
    assertThatThrownBy(Eipso.builder(Problems.create("sphere", 1000, 1)).candidates(50_001)::build)
        .hasMessageContaining("candidates for 1000 variables must be from 0 to 50,000");
  }
}
