package dev.psokit.core.internal.run;

import dev.psokit.core.internal.observe.Reporter;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.stop.StopJudge;
import dev.psokit.core.problem.ArrayProblem;
import org.jspecify.annotations.Nullable;

/** The parts of one run. */
record Run(
    RunPlan plan,
    long seed,
    Ledger ledger,
    StopJudge judge,
    Batches batches,
    Notices notices,
    @Nullable Reporter reporter) {
  ArrayProblem problem() {
    return plan.space().problem();
  }

  /** Reports any evaluations that have not been. */
  void report() {
    if (reporter != null) {
      reporter.report();
    }
  }
}
