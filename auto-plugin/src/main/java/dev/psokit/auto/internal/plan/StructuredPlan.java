package dev.psokit.auto.internal.plan;

import dev.psokit.auto.internal.portfolio.Portfolio;
import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.stages.LocalStage;
import dev.psokit.auto.internal.stages.Opening;
import dev.psokit.auto.internal.stages.Stages;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * For constraints, a fit or discrete variables. The local solver goes first, takes turns with the
 * populations, follows each of their runs and gets the budget's end. Where it is of no use, as with
 * too many variables, the populations work alone.
 */
record StructuredPlan(Stages stages, LocalStage solver) implements SearchPlan {
  @Override
  public void takeTurns(BooleanSupplier goesOn) {
    Portfolio portfolio =
        new Portfolio(stages.search(), stages.cube().dimension(), Shares.STRUCTURED_LEADING_GAIN);
    Consumer<double[]> afterRun = best -> {};
    if (solver.isOfUse()) {
      portfolio.add(solver, solver.share());
      afterRun = solver::runFrom;
    }
    stages.addPopulations(portfolio, Opening.NONE, solver, afterRun);
    while (goesOn.getAsBoolean()) {
      portfolio.takeTurn();
    }
  }

  @Override
  public void solve(BooleanSupplier goesOn) {
    long end = solver.isOfUse() ? Reserve.of(stages, Shares.RESERVE_SHARE).begin() : Long.MAX_VALUE;
    stages.search().until(end, () -> takeTurns(goesOn));
    if (goesOn.getAsBoolean()) {
      solver.refine(stages.search().best());
    }
    while (goesOn.getAsBoolean()) {
      solver.turn();
    }
  }
}
