package dev.psokit.core.internal.run;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Grid;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.stop.StopJudge;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Evaluates points together, and records the results in the order of the points, which no worker
 * can change. It also sees to it that a run whose points all cost nothing makes headway, or ends.
 */
final class Batches {
  /** So many free answers in a row, and a grid's next new point is chosen for the algorithm. */
  private static final int PATIENCE = 1000;

  private static final int PATIENCE_WHEN_STUCK = 100;

  /** So many free answers in a row end any other run. */
  private static final int MOST_IN_VAIN = 200_000;

  private final Dispatch dispatch;
  private final Ledger ledger;
  private final StopJudge judge;

  private long inVain;
  private int patience = PATIENCE;
  private boolean gaveUp;

  Batches(Dispatch dispatch, Ledger ledger, StopJudge judge) {
    this.dispatch = dispatch;
    this.ledger = ledger;
    this.judge = judge;
  }

  /**
   * Answers points in order while the budget lasts. If the run is interrupted, some are not done.
   *
   * @param points gives each in the problem's units
   */
  List<Evaluation> evaluate(int count, IntFunction<double[]> points, boolean residuals) {
    if (!dispatch.isIdle()) {
      throw new IllegalStateException(
          "a batch cannot be evaluated while points of the pipeline are outstanding");
    }
    List<Evaluation> answers = new ArrayList<>(count);
    List<Evaluation> batch = new ArrayList<>(count);
    for (int i = 0; i < count && dispatch.hasRoom(); i++) {
      double[] point = points.apply(i).clone();
      Evaluation answer = dispatch.free().find(point, residuals);
      if (answer == null) {
        answer = dispatch.create(point, residuals);
        batch.add(answer);
      }
      answers.add(answer);
    }
    if (batch.isEmpty()) {
      countInVain(answers.size());
    } else {
      countHeadway();
    }
    make(batch, true);
    return answers;
  }

  /** Counts free answers, and returns how many have come in a row. */
  long countInVain(int answers) {
    inVain += answers;
    return inVain;
  }

  void countHeadway() {
    inVain = 0;
    patience = PATIENCE;
  }

  /** Evaluates one point so many times. The remains of the evaluations are the caller's. */
  List<Evaluation> repeat(double[] point, int count) {
    List<Evaluation> batch = new ArrayList<>();
    boolean allowed = dispatch.free().refusal(point) == null;
    while (allowed && batch.size() < count && dispatch.hasRoom()) {
      batch.add(dispatch.create(point, false));
    }
    make(batch, false);
    return batch;
  }

  /** Evaluates a point again, without the algorithm's knowing. */
  Evaluation check(double[] point) {
    Evaluation check = dispatch.createCheck(point);
    make(List.of(check), true);
    return check;
  }

  private void make(List<Evaluation> batch, boolean withRemains) {
    if (batch.isEmpty()) {
      return;
    }
    try {
      batch.forEach(dispatch::submit);
      while (dispatch.next() != null) {
        // They are recorded below, in their own order.
      }
    } finally {
      batch.forEach(one -> dispatch.record(one, withRemains));
    }
    dispatch.giveUpIfHopeless();
  }

  /** Acts on the free answers so far. Nothing may be in flight. */
  void keepMoving(int batchSize) {
    Grid grid = dispatch.free().grid();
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
    while (batch.size() < count && dispatch.hasRoom()) {
      double[] point = known.unvisited(near);
      if (point == null) {
        gaveUp = batch.isEmpty() && !known.isExhausted();
        break;
      }
      batch.add(dispatch.create(point, true));
    }
    inVain = 0;
    patience = PATIENCE_WHEN_STUCK;
    make(batch, true);
  }

  /** Whether the search ended because it found no more points that may be evaluated. */
  boolean gaveUp() {
    return gaveUp;
  }
}
