package dev.psokit.core.internal.run;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.internal.evaluation.Grid;
import dev.psokit.core.internal.evaluation.Requirements;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.stop.StopJudge;
import dev.psokit.core.problem.ArrayProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sends points to the evaluator and records the results in their order. A point that breaks a
 * requirement, or that a grid remembers, is answered here and costs nothing.
 */
final class Batches implements Evaluator.Watcher {
  /** So many free answers in a row, and a grid's next new point is chosen for the algorithm. */
  private static final int PATIENCE = 1000;

  private static final int PATIENCE_WHEN_STUCK = 100;

  /** So many free answers in a row end any other run. */
  private static final int MOST_IN_VAIN = 200_000;

  private final ArrayProblem problem;
  private final Evaluator evaluator;
  private final Ledger ledger;
  private final StopJudge judge;
  private final @Nullable Requirements requirements;
  private final @Nullable Grid grid;
  private final AtomicLong finished = new AtomicLong();

  private long inVain;
  private int patience = PATIENCE;
  private boolean gaveUp;
  private boolean lackedResiduals;

  Batches(
      ArrayProblem problem,
      Evaluator evaluator,
      Ledger ledger,
      StopJudge judge,
      @Nullable Grid grid) {
    this.problem = problem;
    this.evaluator = evaluator;
    this.ledger = ledger;
    this.judge = judge;
    this.requirements = Requirements.of(problem);
    this.grid = grid;
  }

  /** Whether every point goes to the objective. */
  boolean screensNothing() {
    return requirements == null && grid == null;
  }

  /**
   * Answers points in order while the budget lasts. If the run is interrupted, some are not done.
   *
   * @param points gives each in the problem's units
   */
  List<Evaluation> evaluate(int count, IntFunction<double[]> points, boolean residuals) {
    List<Evaluation> answers = new ArrayList<>(count);
    List<Evaluation> batch = new ArrayList<>(count);
    for (int i = 0; i < count && ledger.evaluations() + batch.size() < judge.limit(); i++) {
      double[] point = points.apply(i).clone();
      Evaluation answer = grid == null ? null : grid.find(point);
      if (answer == null && requirements != null) {
        answer = requirements.refusal(point);
        if (answer != null) {
          ledger.countRefusal();
        }
      }
      if (answer == null) {
        answer = add(batch, point, residuals || grid != null);
      }
      answers.add(answer);
    }
    inVain = batch.isEmpty() ? inVain + answers.size() : 0;
    patience = batch.isEmpty() ? patience : PATIENCE;
    make(batch, true);
    return answers;
  }

  private Evaluation add(List<Evaluation> batch, double[] point, boolean residuals) {
    long number = ledger.searched() + batch.size() + 1;
    Evaluation evaluation = new Evaluation(number, point, problem.numberOfConstraints(), residuals);
    batch.add(evaluation);
    if (grid != null) {
      grid.remember(evaluation);
    }
    return evaluation;
  }

  /** Evaluates one point so many times. The remains of the evaluations are the caller's. */
  List<Evaluation> repeat(double[] point, int count) {
    List<Evaluation> batch = new ArrayList<>();
    boolean allowed = requirements == null || requirements.refusal(point) == null;
    while (allowed && batch.size() < Math.min(count, judge.limit() - ledger.evaluations())) {
      add(batch, point, false);
    }
    make(batch, false);
    return batch;
  }

  /** Evaluates a point under the number 0, so that the run's other evaluations keep theirs. */
  Evaluation check(double[] point) {
    Evaluation check = new Evaluation(0, point, problem.numberOfConstraints(), false);
    make(List.of(check), true);
    if (check.isDone()) {
      ledger.countCheck();
    }
    return check;
  }

  private void make(List<Evaluation> batch, boolean handsOverRemains) {
    if (batch.isEmpty()) {
      return;
    }
    finished.set(ledger.evaluations());
    try {
      batch.forEach(one -> evaluator.submit(one, this));
      while (evaluator.next(this) != null) {
        // The results are ranked below, in the order of the points, which no worker can change.
      }
    } finally {
      for (Evaluation one : batch) {
        if (one.isDone()) {
          lackedResiduals |=
              one.wantsResiduals()
                  && !Double.isNaN(one.value())
                  && one.residuals().length != problem.numberOfResiduals();
          Remains left = handsOverRemains && one.failure() == null ? one.remains() : null;
          one.rank(ledger.record(one.point(), one.value(), one.constraints(), one.notes(), left));
        } else if (grid != null) {
          grid.forget(one);
        }
      }
    }
    if (ledger.failures().hopeless()) {
      throw ledger.failures().allFailed();
    }
  }

  /** Sees to it that a run whose points cost nothing makes headway, or ends. */
  void keepMoving(int batchSize) {
    if (grid != null && judge.phase().isSearch() && inVain >= patience) {
      explore(grid, batchSize);
    }
    if (grid != null && grid.isExhausted()) {
      judge.stop(StopReason.EXHAUSTED);
    } else if ((gaveUp && judge.phase().isSearch()) || inVain >= MOST_IN_VAIN) {
      gaveUp |= judge.phase().isSearch();
      inVain = 0;
      judge.stop(StopReason.FINISHED);
    }
  }

  private void explore(Grid known, int count) {
    double[] near = ledger.best().exists() ? ledger.best().evaluation().point() : known.corner();
    List<Evaluation> batch = new ArrayList<>();
    while (batch.size() < Math.min(count, judge.limit() - ledger.evaluations())) {
      double[] point = known.unvisited(near);
      if (point == null) {
        gaveUp = batch.isEmpty() && !known.isExhausted();
        break;
      }
      add(batch, point, true);
    }
    inVain = 0;
    patience = PATIENCE_WHEN_STUCK;
    make(batch, true);
  }

  /** Whether the search ended because it found no more points that may be evaluated. */
  boolean gaveUp() {
    return gaveUp;
  }

  /** Whether a value of a fit came without the residuals that were asked for. */
  boolean lackedResiduals() {
    return lackedResiduals;
  }

  @Override
  public boolean abandoned() {
    return judge.interrupts(finished.get()) || ledger.failures().hopeless();
  }

  @Override
  public boolean cancelled() {
    return judge.cancelled();
  }

  @Override
  public void done(Evaluation evaluation) {
    finished.incrementAndGet();
    String failure = evaluation.failure();
    if (failure != null) {
      ledger.failures().add(evaluation.number(), failure, evaluation.remains());
    }
  }
}
