package dev.psokit.core.internal.run;

import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.internal.evaluation.Grid;
import dev.psokit.core.internal.evaluation.KnownPoints;
import dev.psokit.core.internal.evaluation.Requirements;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.stop.StopJudge;
import dev.psokit.core.problem.ArrayProblem;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sends single points to the evaluator, and records their results. A point that breaks a
 * requirement, is known beforehand, or is remembered by a grid is answered here and costs nothing.
 */
final class Dispatch implements Evaluator.Watcher {
  /**
   * A repeat comes soon or never, so it does no harm to forget all points after so many numbers.
   */
  private static final long MOST_RECENT_NUMBERS = 2_000_000;

  private static final int NUMBERS_OF_OVERHEAD = 30;

  private final ArrayProblem problem;
  private final Evaluator evaluator;
  private final Ledger ledger;
  private final StopJudge judge;
  private final Pace pace;
  private final NoiseState noise;
  private final boolean rounds;

  /**
   * The latest points of a program that sees them rounded, on which short steps land again and
   * again.
   */
  private final Map<PointKey, Evaluation> recent = new HashMap<>();

  private final KnownPoints known;
  private final @Nullable Requirements requirements;
  private final @Nullable Grid grid;

  /**
   * The evaluations that are created and not yet recorded, and those of them that are no checks.
   */
  private int open;

  private int openSearched;
  private volatile boolean dropsQueued;
  private boolean lackedResiduals;
  private @Nullable Evaluation lastWithValue;

  /**
   * For a known result of a fit that lacks its residuals, the evaluation that was made for them.
   */
  private final Map<Evaluation, Evaluation> completed = new HashMap<>();

  Dispatch(
      RunPlan plan,
      NoiseState noise,
      Evaluator evaluator,
      Ledger ledger,
      StopJudge judge,
      Pace pace,
      @Nullable Grid grid) {
    this.problem = plan.space().problem();
    this.known = plan.known();
    this.noise = noise;
    this.rounds = plan.space().rounds();
    this.evaluator = evaluator;
    this.ledger = ledger;
    this.judge = judge;
    this.pace = pace;
    this.requirements = Requirements.of(problem);
    this.grid = grid;
  }

  /** Whether every point goes to the objective. */
  boolean screensNothing() {
    return requirements == null && grid == null && !rounds && known.bestFirst().isEmpty();
  }

  @Nullable Grid grid() {
    return grid;
  }

  /**
   * The answer that costs nothing, if there is one. A grid's may still be in flight. A known result
   * of a fit will not do if it lacks the residuals that are wanted.
   */
  @Nullable Evaluation freeAnswer(double[] point, boolean residuals) {
    Evaluation given = known.find(point);
    if (given != null && (!residuals || given.hasResiduals(problem))) {
      return given;
    }
    if (given != null && completed.containsKey(given)) {
      return completed.get(given);
    }
    Evaluation remembered =
        grid != null
            ? grid.find(point)
            : remembersRecent() ? recent.get(new PointKey(point)) : null;
    return remembered != null ? remembered : refusal(point);
  }

  private boolean remembersRecent() {
    return rounds && !noise.isPresent();
  }

  @Nullable Evaluation refusal(double[] point) {
    Evaluation refusal = requirements == null ? null : requirements.refusal(point);
    if (refusal != null) {
      ledger.countRefusal();
    }
    return refusal;
  }

  /** Whether the phase may make one more evaluation, beside those that are open. */
  boolean hasRoom() {
    return hasRoomBeside(0);
  }

  boolean hasRoomBeside(long spared) {
    return ledger.evaluations() + open + spared < judge.limit();
  }

  /** The latest evaluation that gave a finite value. */
  @Nullable Evaluation lastWithValue() {
    return lastWithValue;
  }

  boolean isIdle() {
    return open == 0;
  }

  /** The number of the latest evaluation that was created. */
  long searched() {
    return ledger.searched() + openSearched;
  }

  /** The next evaluation, which must be submitted, and recorded later. The point is kept. */
  Evaluation create(double[] point, boolean residuals) {
    open++;
    openSearched++;
    Evaluation evaluation =
        new Evaluation(
            searched(),
            point,
            problem.numberOfConstraints(),
            residuals || grid != null || remembersRecent());
    if (grid != null) {
      grid.remember(evaluation);
    }
    if (remembersRecent()) {
      if (recent.size() * (NUMBERS_OF_OVERHEAD + point.length + 2L * problem.numberOfResiduals())
          > MOST_RECENT_NUMBERS) {
        recent.clear();
      }
      recent.put(new PointKey(point), evaluation);
    }
    Evaluation given = residuals ? known.find(point) : null;
    if (given != null) {
      completed.put(given, evaluation);
    }
    return evaluation;
  }

  /** An evaluation under the number 0, so that the run's other evaluations keep theirs. */
  Evaluation createCheck(double[] point) {
    open++;
    return new Evaluation(0, point, problem.numberOfConstraints(), false);
  }

  void submit(Evaluation evaluation) {
    evaluator.submit(evaluation, this);
  }

  /** See {@link Evaluator#next}. */
  @Nullable Evaluation next() {
    Evaluation next = evaluator.next(this);
    if (next != null) {
      judge.clock().arrived(next.isReplayed());
    }
    pace.review();
    return next;
  }

  /**
   * Counts and ranks an evaluation, or forgets it if it was left undone.
   *
   * @param withRemains whether the ledger is to keep or discard them, and not the caller
   */
  void record(Evaluation one, boolean withRemains) {
    open--;
    openSearched -= one.number() > 0 ? 1 : 0;
    if (!one.isDone()) {
      recent.remove(new PointKey(one.point()), one);
      if (grid != null) {
        grid.forget(one);
      }
      return;
    }
    lackedResiduals |= one.wantsResiduals() && !one.hasResiduals(problem);
    lastWithValue = Double.isFinite(one.value()) ? one : lastWithValue;
    judge.clock().pass(one.clock());
    pace.recorded();
    Remains left = withRemains && one.failure() == null ? one.remains() : null;
    one.rank(ledger.record(one.point(), one.value(), one.constraints(), one.notes(), left));
    if (one.number() == 0) {
      ledger.countCheck();
    }
  }

  void giveUpIfHopeless() {
    if (ledger.failures().hopeless()) {
      throw ledger.failures().allFailed();
    }
  }

  /** Says whether evaluations that have not begun are to be left undone. */
  void dropQueued(boolean drop) {
    dropsQueued = drop;
  }

  /** Whether a value of a fit came without the residuals that were asked for. */
  boolean lackedResiduals() {
    return lackedResiduals;
  }

  @Override
  public boolean abandoned() {
    return dropsQueued || judge.interrupts(pace.evaluations()) || ledger.failures().hopeless();
  }

  @Override
  public boolean cancelled() {
    return judge.cancelled();
  }

  @Override
  public void done(Evaluation evaluation) {
    pace.finished(evaluation.isReplayed());
    if (!evaluation.isReplayed()) {
      evaluation.stamp(judge.stamp());
    }
    String failure = evaluation.failure();
    if (failure != null) {
      ledger.failures().add(evaluation.number(), failure, evaluation.remains());
    }
  }
}
