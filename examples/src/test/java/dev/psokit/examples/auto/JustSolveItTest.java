package dev.psokit.examples.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

class JustSolveItTest {
  @Test
  void findsBothOptima() {
    List<Outcome> outcomes = JustSolveIt.solve();

    assertThat(outcomes.get(0).bestValue()).isLessThan(1e-8);
    assertThat(outcomes.get(1).bestValue()).isCloseTo(1.72485, within(0.01));
  }
}
