package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;

/** What jMetal's two standard swarms share: their parameters and their constructor's form. */
abstract class SwarmBaseline extends Baseline {
  private static final Parameter<Integer> SIZE = Parameter.swarmSize(40, 2);
  private static final Parameter<Integer> INFORMANTS =
      Parameter.integer("informants", 3, 1, 100, "Random informants of each particle, K");

  private final String className;

  SwarmBaseline(String name, String summary, String className) {
    super(name, summary, SIZE, INFORMANTS);
    this.className = className;
  }

  @Override
  public void check(Settings settings, Box box) {
    Limits.check(
        "informants in a swarm of " + settings.get(SIZE),
        settings.get(INFORMANTS),
        1,
        settings.get(SIZE) - 1);
  }

  @Override
  void run(GatedProblem problem, Settings settings) {
    IsolatedSwarms.INSTANCE
        .create(className, problem, settings.get(SIZE), settings.get(INFORMANTS))
        .run();
  }
}
