package dev.psokit.dmpsoperl;

import dev.psokit.contract.AlgorithmContract;
import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.List;

class DmpsoPerlContractTest extends AlgorithmContract {
  @Override
  protected List<AlgorithmPlugin> algorithms() {
    return Algorithms.all();
  }
}
