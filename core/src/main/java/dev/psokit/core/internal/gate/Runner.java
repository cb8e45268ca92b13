package dev.psokit.core.internal.gate;

import dev.psokit.core.Outcome;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes one run: opens its evaluator and journal, drives the gate, and closes them again. */
public final class Runner {
  private Runner() {}

  /**
   * Runs the plan.
   *
   * @param external evaluates in place of the problem, for ask and tell
   * @param result gets the outcome, even if the run then throws
   */
  public static void run(
      RunPlan plan,
      long seed,
      @Nullable Evaluator external,
      Observers observers,
      Cancellation cancellation,
      Consumer<Outcome> result) {
    try (Evaluator evaluator = external != null ? external : evaluator(plan, seed);
        Journal journal =
            plan.journal() == null ? null : new Journal(plan.journal(), plan, seed, evaluator)) {
      cancellation.onCancel(evaluator::abort);
      Objective direct =
          journal == null
                  && plan.workers() == null
                  && evaluator instanceof ExecutorEvaluator own
                  && !(own.first() instanceof NoisyObjective)
              ? own.first()
              : null;
      Gate gate =
          new Gate(
              plan,
              seed,
              journal == null ? evaluator : journal,
              direct,
              Reporter.of(plan, observers),
              cancellation);
      Optional<Outcome> outcome;
      try {
        gate.run();
      } finally {
        if (journal != null) {
          journal.unrepeated().forEach(gate::adopt);
        }
        outcome = gate.outcome(seed);
        outcome.ifPresent(result);
      }
      review(plan, outcome.orElseThrow(() -> noResult(plan, cancellation)), gate.failures());
    }
  }

  private static Evaluator evaluator(RunPlan plan, long seed) {
    return plan.workers() != null
        ? plan.workers().open(plan.space(), seed)
        : new ExecutorEvaluator(plan.space().problem(), seed, Runnable::run, () -> {});
  }

  private static IllegalStateException noResult(RunPlan plan, Cancellation cancellation) {
    return cancellation.requested()
        ? new CancellationException("cancelled before the first evaluation ended")
        : new IllegalStateException(plan.plugin().name() + " ended without evaluating a point");
  }

  /** Says what a user must not overlook. */
  private static void review(RunPlan plan, Outcome outcome, Failures failures) {
    if (failures.count() > 0) {
      if (failures.count() == outcome.evaluations() && Double.isNaN(outcome.bestValue())) {
        throw failures.allFailed();
      }
      plan.notices()
          .accept(
              failures.count()
                  + " of "
                  + outcome.evaluations()
                  + " evaluations failed. The last failure: "
                  + failures.latest());
    }
    if (!outcome.feasible()) {
      plan.notices()
          .accept(
              "INFEASIBLE: no point satisfied every constraint; the result violates"
                  + " them by "
                  + outcome.violation()
                  + " in all");
    } else if (Double.isNaN(outcome.bestValue())) {
      plan.notices().accept("no point had a value: the objective gave NaN everywhere");
    }
  }
}
