package dev.psokit.auto.internal.plan;

import dev.psokit.auto.internal.stages.LocalStage;
import dev.psokit.auto.internal.stages.Stages;

/**
 * Chooses the plan by the kind of problem, and goes over to the one for noise once any is known.
 * Only the last evaluations depend on the budget, so a larger one repeats all the others.
 */
public final class AutoPlan {
  private AutoPlan() {}

  /** Solves a problem until the run stops it. */
  public static void run(Stages stages) {
    double[] start = stages.cube().start();
    boolean given = stages.search().asked() > 0;
    LocalStage solver = new LocalStage(stages, start, given);
    NoiseWatch noise = new NoiseWatch(stages.search(), solver.first());
    SearchPlan plan =
        stages.search().constrained() || solver.isOfUse()
            ? new StructuredPlan(stages, solver)
            : new BoundsOnlyPlan(stages, solver, start, given);
    try {
      if (noise.isQuiet()) {
        plan.solve(noise::isQuiet);
      }
    } finally {
      solver.review();
    }
    new NoisyPlan(stages, solver.first()).solve(plan);
  }
}
