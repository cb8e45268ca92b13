package dev.psokit.core.internal.stop;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.ranking.Incumbent;
import dev.psokit.core.internal.ranking.Ledger;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Knows which {@link Phase} a run is in, decides when that phase stops, and remembers why. The
 * search can be made to keep evaluations and time back for the phases after it.
 */
public final class StopJudge {
  /** The share of a time limit that the search gets if steps are to follow. */
  private static final double SEARCH_SHARE = 0.9;

  private final StopRules rules;
  private final Ledger ledger;
  private final Cancellation cancellation;
  private final boolean hasOtherRules;
  private final Clock clock;

  // Workers read these two.
  private volatile long nanos;
  private volatile Phase phase = Phase.STARTING_POINTS;

  private long limit;
  private boolean stopped;
  private @Nullable StopReason reason;

  /** Unwinds an algorithm that asks for an evaluation after the run has stopped. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stopped() {
      super("the run has stopped", null, false, false);
    }
  }

  public StopJudge(StopRules rules, Ledger ledger, Cancellation cancellation, Clock clock) {
    this.clock = clock;
    this.rules = rules;
    this.ledger = ledger;
    this.cancellation = cancellation;
    this.limit = rules.evaluations();
    this.nanos = rules.nanos();
    this.hasOtherRules =
        rules.nanos() != StopRules.NONE
            || rules.stall() != StopRules.NONE
            || !Double.isNaN(rules.target());
  }

  /** Goes on to the search proper, once no starting point waits. */
  public void startingPointsDone() {
    if (phase == Phase.STARTING_POINTS) {
      phase = Phase.SEARCH;
    }
  }

  /** Ends the search so many evaluations before the budget, and somewhat before the time limit. */
  public void keepBack(long evaluations) {
    if (rules.evaluations() != StopRules.NONE) {
      limit = Math.max(ledger.evaluations(), rules.evaluations() - evaluations);
    }
    if (rules.nanos() != StopRules.NONE && evaluations > 0) {
      nanos = (long) (SEARCH_SHARE * (double) rules.nanos());
    }
    if (ledger.evaluations() >= limit) {
      stop(StopReason.EVALUATIONS);
    }
  }

  /**
   * Begins a phase after the search, and returns whether it may evaluate anything.
   *
   * @param most the evaluations that it may make
   * @param spared how many of the budget it must leave
   */
  public boolean enter(Phase next, long most, long spared) {
    phase = next;
    stopped = false;
    nanos = rules.nanos();
    limit = Math.min(ledger.evaluations() + most, rules.evaluations() - spared);
    afterEvaluations();
    return !stopped;
  }

  /** Runs some steps until they return or the run stops them, and says whether they returned. */
  public boolean untilStopped(Runnable steps) {
    try {
      steps.run();
      return true;
    } catch (Stopped expected) {
      return false;
    }
  }

  public void unwindIfStopped() {
    if (stopped) {
      throw new Stopped();
    }
  }

  /** Judges after one evaluation, or after a whole batch. */
  public void afterEvaluations() {
    if (hasOtherRules) {
      judgeOtherRules();
    }
    if (ledger.evaluations() >= limit) {
      stop(StopReason.EVALUATIONS);
    } else if (cancelled()) {
      stop(StopReason.CANCELLED);
    }
  }

  private void judgeOtherRules() {
    Incumbent best = ledger.best();
    if (phase.endsBy(StopReason.TARGET) && best.exists() && best.reaches(rules.target())) {
      stop(StopReason.TARGET);
    } else if (phase.endsBy(StopReason.STALL)
        && ledger.evaluations() - best.foundAt() >= rules.stall()) {
      stop(StopReason.STALL);
    } else if (outOfTime(ledger.evaluations())) {
      stop(StopReason.TIME);
    }
  }

  /** Judges after an iteration, which may have evaluated nothing. */
  public void afterIteration() {
    if (phase.endsBy(StopReason.ITERATIONS) && ledger.iteration() == rules.iterations()) {
      stop(StopReason.ITERATIONS);
    } else if ((ledger.evaluations() > 0 || ledger.refusedAny())
        && (cancelled() || Thread.currentThread().isInterrupted())) {
      stop(StopReason.CANCELLED);
    } else if (outOfTime(ledger.evaluations())) {
      stop(StopReason.TIME);
    }
  }

  /** Whether the rest of a batch should be left undone. Called from any thread. */
  public boolean interrupts(long evaluations) {
    return cancelled() || outOfTime(evaluations);
  }

  /** Unwinds a wide search that has submitted all that it may. The results will give the reason. */
  public Stopped unwind() {
    return new Stopped();
  }

  /** Stops a run whose batch was left undone. */
  public Stopped abandon() {
    stop(cancelled() ? StopReason.CANCELLED : StopReason.TIME);
    return new Stopped();
  }

  /** Stops the current phase. A later one changes the reason only by a target or a cancellation. */
  public void stop(StopReason why) {
    boolean decisive = why == StopReason.TARGET || why == StopReason.CANCELLED;
    if (reason == null || (decisive && !stopped)) {
      reason = why;
    }
    stopped = true;
  }

  public boolean stopped() {
    return stopped;
  }

  public Phase phase() {
    return phase;
  }

  public boolean cancelled() {
    return cancellation.requested();
  }

  /** The count of evaluations at which the current phase ends. */
  public long limit() {
    return limit;
  }

  /** The largest share that is spent of any limit that schedules follow, at most 1. */
  public double progress(long iterations) {
    double share =
        Math.max(
            limit == StopRules.NONE ? 0 : (double) ledger.searched() / (double) Math.max(1, limit),
            rules.iterations() == StopRules.NONE
                ? 0
                : (double) iterations / (double) rules.iterations());
    return rules.followsClock() ? Math.min(1, Math.max(share, clock.share(nanos))) : share;
  }

  /** See {@link Clock#stamp}. */
  public double stamp() {
    return clock.stamp(nanos);
  }

  public Clock clock() {
    return clock;
  }

  /** Why the run ended. One that an exception ended counts as cancelled. */
  public StopReason reason() {
    return reason == null ? StopReason.CANCELLED : reason;
  }

  public Duration elapsed() {
    return clock.elapsed();
  }

  private boolean outOfTime(long evaluations) {
    return rules.nanos() != StopRules.NONE
        && (evaluations > 0 || ledger.refusedAny())
        && phase.endsBy(StopReason.TIME)
        && clock.nanos() >= nanos;
  }
}
