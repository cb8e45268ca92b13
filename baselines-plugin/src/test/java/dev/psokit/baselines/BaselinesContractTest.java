package dev.psokit.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.AlgorithmContract;
import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.List;
import org.junit.jupiter.api.Test;

class BaselinesContractTest extends AlgorithmContract {
  @Override
  protected List<AlgorithmPlugin> algorithms() {
    return Algorithms.all();
  }

  @Test
  void everyListedPluginLoads() {
    assertThat(Algorithms.warnings()).isEmpty();
  }
}
