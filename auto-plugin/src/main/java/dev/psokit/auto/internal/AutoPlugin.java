package dev.psokit.auto.internal;

import dev.psokit.baselines.internal.cmaes.Covariance;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import java.util.List;

/** The algorithm {@code auto}. */
public final class AutoPlugin implements AlgorithmPlugin {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "The default: restarted CMA-ES and L-SHADE share one budget (a portfolio, not a swarm)";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Covariance.PARAMETER);
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    new Portfolio(search, settings.get(Covariance.PARAMETER)).run();
  }
}
