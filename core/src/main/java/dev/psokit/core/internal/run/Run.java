package dev.psokit.core.internal.run;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.observe.Reporter;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.stop.Phase;
import dev.psokit.core.internal.stop.StopJudge;
import dev.psokit.core.internal.stop.StopRules;
import dev.psokit.core.problem.ArrayProblem;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one run.
 *
 * @param hasTimeLimit whether it had one when its journal began, as the points may depend on that
 */
record Run(
    RunPlan plan,
    long seed,
    Ledger ledger,
    StopJudge judge,
    Pace pace,
    Dispatch dispatch,
    Batches batches,
    Notices notices,
    NoiseState noise,
    boolean hasTimeLimit,
    @Nullable Reporter reporter) {
  ArrayProblem problem() {
    return plan.space().problem();
  }

  /** The budget of evaluations, or {@link StopRules#NONE}. */
  long budget() {
    return plan.stops().evaluations();
  }

  /** The point that the run would end with now. */
  double[] result() {
    return noise.result(ledger.best());
  }

  /** As {@link StopJudge#enter}, but a cancelled run begins no phase. */
  boolean enter(Phase phase, long most, long spared) {
    return judge.reason() != StopReason.CANCELLED && judge.enter(phase, most, spared);
  }

  /** Reports any evaluations that have not been. */
  void report() {
    if (reporter != null) {
      reporter.report();
    }
  }
}
