package dev.psokit.baselines.internal.cmaes;

import dev.psokit.contract.AlgorithmContract;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.List;

class CmaEsContractTest extends AlgorithmContract {
  @Override
  protected List<AlgorithmPlugin> algorithms() {
    return List.of(new CmaEsPlugin());
  }
}
