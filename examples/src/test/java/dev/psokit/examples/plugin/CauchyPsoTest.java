package dev.psokit.examples.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.AlgorithmContract;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.List;
import org.junit.jupiter.api.Test;

class CauchyPsoTest extends AlgorithmContract {
  @Override
  protected List<AlgorithmPlugin> algorithms() {
    return List.of(new CauchyPso());
  }

  @Test
  void solvesTheExampleProblem() {
    Outcome outcome =
        Optimizer.builder(new CauchyPso(), new Zakharov().create(5, 1)).seed(1).solve();

    assertThat(outcome.bestValue()).isLessThan(1e-10);
    assertThat(outcome.counters()).containsKey("successful-mutations");
  }
}
