package dev.psokit.modular;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.RestartPart;
import dev.psokit.core.swarm.Swarm;
import java.util.function.ToIntFunction;

/** The restart rule {@code never}: one swarm spends the whole budget, as in the five papers. */
public final class NoRestart implements RestartPart {
  /** The part, as a builder or a service loader takes it. */
  public NoRestart() {}

  @Override
  public String name() {
    return "never";
  }

  @Override
  public String summary() {
    return "One swarm spends the whole budget";
  }

  @Override
  public ToIntFunction<Swarm> create(Search search, Settings settings) {
    return swarm -> 0;
  }
}
