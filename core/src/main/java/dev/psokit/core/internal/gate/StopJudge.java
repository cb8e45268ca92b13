package dev.psokit.core.internal.gate;

import dev.psokit.core.StopReason;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Decides when a run stops, and remembers the first reason. */
final class StopJudge {
  /** How often an algorithm that has no iterations is reported on, in evaluations. */
  private static final int REPORT_INTERVAL = 100;

  private final StopRules rules;
  private final Incumbent best;
  private final @Nullable Reporter reporter;
  private final Cancellation cancellation;
  private final long budget;
  private final long startingPoints;
  private final boolean countsIterations;
  private final boolean hasOtherRules;
  private final long startedAt = System.nanoTime();
  private @Nullable StopReason reason;

  /** Unwinds an algorithm that asks for an evaluation after the run has stopped. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stopped() {
      super("the run has stopped", null, false, false);
    }
  }

  StopJudge(RunPlan plan, Incumbent best, @Nullable Reporter reporter, Cancellation cancellation) {
    this.rules = plan.stops();
    this.best = best;
    this.reporter = reporter;
    this.cancellation = cancellation;
    this.budget = rules.evaluations();
    this.startingPoints = plan.startingPoints().size();
    this.countsIterations = plan.plugin().acceptsIterationBudget();
    this.hasOtherRules =
        rules.nanos() != StopRules.NONE
            || rules.stall() != StopRules.NONE
            || !Double.isNaN(rules.target())
            || reporter != null;
  }

  void unwindIfStopped() {
    if (reason != null) {
      throw new Stopped();
    }
  }

  /** Judges after one evaluation, or after a whole batch. */
  void afterEvaluations(long evaluations, long iteration) {
    if (hasOtherRules && evaluations >= startingPoints) {
      judgeOtherRules(evaluations, iteration);
    }
    if (evaluations == budget) {
      stop(StopReason.EVALUATIONS);
    } else if (cancelled()) {
      stop(StopReason.CANCELLED);
    }
  }

  private void judgeOtherRules(long evaluations, long iteration) {
    if (best.exists() && best.reaches(rules.target())) {
      stop(StopReason.TARGET);
    } else if (evaluations - best.foundAt() >= rules.stall()) {
      stop(StopReason.STALL);
    } else if (outOfTime(evaluations)) {
      stop(StopReason.TIME);
    } else if (reporter != null
        && iteration == 0
        && !countsIterations
        && evaluations - reporter.reportedAt() >= REPORT_INTERVAL) {
      report(evaluations, iteration);
    }
  }

  /** Returns whether another iteration may begin. The last may have evaluated nothing. */
  boolean afterIteration(long evaluations, long iteration) {
    if (iteration == rules.iterations()) {
      stop(StopReason.ITERATIONS);
    } else if (evaluations > 0 && (cancelled() || Thread.currentThread().isInterrupted())) {
      stop(StopReason.CANCELLED);
    } else if (outOfTime(evaluations)) {
      stop(StopReason.TIME);
    }
    report(evaluations, iteration);
    return reason == null;
  }

  void afterSearch(long evaluations, long iteration) {
    stop(StopReason.FINISHED);
    report(evaluations, iteration);
  }

  /** Whether the rest of a batch should be left undone. Called from any thread. */
  boolean interrupts(long evaluations) {
    return cancelled() || outOfTime(evaluations);
  }

  /** Stops a run whose batch was left undone. */
  Stopped abandon() {
    stop(cancelled() ? StopReason.CANCELLED : StopReason.TIME);
    return new Stopped();
  }

  boolean cancelled() {
    return cancellation.requested();
  }

  /** Why the run ended. One that an exception ended counts as cancelled. */
  StopReason reason() {
    return reason == null ? StopReason.CANCELLED : reason;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startedAt);
  }

  private boolean outOfTime(long evaluations) {
    return rules.nanos() != StopRules.NONE
        && evaluations >= Math.max(1, startingPoints)
        && System.nanoTime() - startedAt >= rules.nanos();
  }

  private void report(long evaluations, long iteration) {
    if (reporter != null && reporter.report(evaluations, iteration, best, elapsed())) {
      stop(StopReason.RULE);
    }
  }

  private void stop(StopReason why) {
    if (reason == null) {
      reason = why;
    }
  }
}
