package dev.psokit.baselines.internal.lshade;

import dev.psokit.contract.AlgorithmContract;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.List;

class LShadeContractTest extends AlgorithmContract {
  @Override
  protected List<AlgorithmPlugin> algorithms() {
    return List.of(new LShadePlugin(), new JsoPlugin(), new LSrtdePlugin());
  }
}
