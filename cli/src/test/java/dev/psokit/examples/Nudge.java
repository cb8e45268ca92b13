package dev.psokit.examples;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.Trial;
import dev.psokit.core.swarm.TrialPart;

/** A user's part. */
public record Nudge(double step) implements TrialPart {
  @Override
  public String name() {
    return "nudge";
  }

  @Override
  public String summary() {
    return "Moves the leader's first coordinate";
  }

  @Override
  public Trial create(Search search, Swarm swarm, Settings settings) {
    return point -> point[0] += step;
  }
}
