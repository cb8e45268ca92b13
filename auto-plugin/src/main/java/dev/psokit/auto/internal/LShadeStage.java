package dev.psokit.auto.internal;

import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.cmaes.Launch;
import dev.psokit.numerics.internal.lshade.LShade;

/** Restarts L-SHADE with twice the budget each time, for separable and constrained problems. */
final class LShadeStage implements Stage {
  private static final int FIRST_BUDGET_PER_VARIABLE = 1000;
  private static final int FEWEST_MEMBERS = 10;
  private static final int MOST_MEMBERS_PER_VARIABLE = 18;

  /** Follows the narrow wedge between active constraints better than the published constants. */
  private static final LShade.Tuning CONSTRAINED =
      new LShade.Tuning(6, 0.25, 1, LShade.Credit.GAIN);

  private final Search search;
  private final int dimension;
  private final LShade.Tuning tuning;
  private final double membersPerBudget;
  private double allowance;

  LShadeStage(Search search, int dimension) {
    this.search = search;
    this.dimension = dimension;
    tuning = search.constrained() ? CONSTRAINED : LShade.Tuning.published(LShade.Credit.EQUAL);
    membersPerBudget = (search.constrained() ? 0.06 : 0.03) / dimension;
    allowance = (double) FIRST_BUDGET_PER_VARIABLE * dimension;
  }

  @Override
  public double run(double rival) {
    long before = search.evaluations();
    long left = search.maxEvaluations().orElse(Long.MAX_VALUE) - before;
    double budget = Math.min(allowance, (double) left);
    allowance *= 2;
    search.nextIteration();
    LShade run = new LShade(search, members(budget), tuning);
    double progress = 0;
    while (progress < 1 && run.fitness(0) < run.fitness(run.members().size() - 1)) {
      search.nextIteration();
      run.generation();
      progress = (double) (search.evaluations() - before) / budget;
      run.shrink(progress);
    }
    return run.fitness(0);
  }

  private int members(double budget) {
    int most =
        Math.min(
            MOST_MEMBERS_PER_VARIABLE * dimension,
            Launch.LARGEST_GENERATION / search.box().dimension());
    return (int) Math.max(FEWEST_MEMBERS, Math.min(most, Math.rint(membersPerBudget * budget)));
  }
}
