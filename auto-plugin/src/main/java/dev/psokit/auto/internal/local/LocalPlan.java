package dev.psokit.auto.internal.local;

import dev.psokit.auto.internal.portfolio.Portfolio;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.auto.internal.stages.Stages;
import java.util.function.BooleanSupplier;

/**
 * How a run is shared where the problem has constraints, residuals, discrete variables or noise.
 * Only the last evaluations depend on the budget, so a larger one repeats all the others.
 */
public final class LocalPlan {
  private static final double LEADING_GAIN = 1e-6;
  private static final double HEAD_START_PER_VARIABLE = 200;

  private static final long FIRST_HELP_PER_VARIABLE = 1000;

  /** The end gets this many evaluations per variable, but no more than the share below. */
  private static final long RESERVE_PER_VARIABLE = 100;

  /** With what a run keeps back for standard errors, these stay within a tenth of the budget. */
  private static final double RESERVE_SHARE = 0.08;

  private static final double NOISY_RESERVE_SHARE = 0.04;

  private final Stages stages;
  private final TrackedSearch search;
  private final double[] start;
  private final boolean given;
  private final double[] first;
  private final LocalStage local;
  private final NoiseWatch noise;

  private LocalPlan(Stages stages, double[] start) {
    this.stages = stages;
    this.start = start;
    search = stages.search();
    given = search.asked() > 0;
    Starts starts =
        new Starts(search, given ? search.best() : new double[search.box().dimension()]);
    first = given ? search.best() : starts.tamed(stages.cube().toBox(start));
    local = new LocalStage(search, starts, first);
    noise = new NoiseWatch(search, first);
  }

  /**
   * Solves a problem until the run stops it. One that has none of these goes to the stages' own
   * plan.
   *
   * @param start a point of the cube: the user's best starting point, or else a uniform one
   */
  public static void run(Stages stages, double[] start) {
    LocalPlan plan = new LocalPlan(stages, start);
    try {
      plan.searchWhileQuiet();
    } finally {
      plan.local.review();
    }
    plan.searchUnderNoise();
  }

  private void searchWhileQuiet() {
    if (noise.isQuiet()) {
      long cut = hasLocalStage() ? end() - reserve(RESERVE_SHARE) : Long.MAX_VALUE;
      search.until(cut, () -> takeTurns(noise::isQuiet));
    }
    if (noise.isQuiet()) {
      local.refine(search.best());
    }
    while (noise.isQuiet()) {
      local.turn();
    }
  }

  private void searchUnderNoise() {
    if (search.asked() == 0) {
      search.evaluate(first.clone());
    }
    NoisyTurns noisy = new NoisyTurns(stages);
    long reserve = reserve(NOISY_RESERVE_SHARE);
    search.until(
        end() - reserve,
        () -> {
          noisy.catchUp();
          takeTurns(
              () -> {
                noisy.catchUp();
                return true;
              });
        });
    noisy.finish(reserve);
  }

  /** Hands out turns, and asks before each whether to go on. */
  private void takeTurns(BooleanSupplier goesOn) {
    if (!search.constrained() && !hasLocalStage()) {
      takePlainTurns(goesOn);
      return;
    }
    Portfolio portfolio = new Portfolio(search, LEADING_GAIN);
    if (hasLocalStage()) {
      portfolio.add(local, local.weight(), -HEAD_START_PER_VARIABLE * stages.cube().dimension());
    }
    stages.addPopulations(portfolio, hasLocalStage() ? local::runFrom : best -> {});
    while (goesOn.getAsBoolean()) {
      portfolio.takeTurn();
    }
  }

  /**
   * With bounds only the stages have their own descent. The solver, which learns a full matrix,
   * ever more rarely tries to improve on the best point.
   */
  private void takePlainTurns(BooleanSupplier goesOn) {
    boolean helps = stages.descends() && local.isCheap();
    Schedule schedule = new Schedule(search, FIRST_HELP_PER_VARIABLE * stages.cube().dimension());
    stages.searchFrom(
        start,
        given,
        () -> {
          if (helps && schedule.isDue()) {
            local.refine(search.best());
          }
          return goesOn.getAsBoolean();
        });
  }

  private boolean hasLocalStage() {
    return local.isOfUse() && stages.descends();
  }

  private long end() {
    return search.maxEvaluations().orElse(Long.MAX_VALUE);
  }

  private long reserve(double share) {
    return Math.min((long) (share * end()), RESERVE_PER_VARIABLE * stages.cube().dimension());
  }
}
