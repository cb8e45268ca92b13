package dev.psokit.core.internal.run;

import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Grid;
import dev.psokit.core.internal.evaluation.KnownPoints;
import dev.psokit.core.internal.evaluation.Requirements;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.problem.ArrayProblem;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers the points that cost no evaluation: those that are known beforehand, those that the run
 * remembers, and those that break a requirement. A remembered one may still be in flight.
 */
final class FreeAnswers {
  /**
   * A repeat comes soon or never, so it does no harm to forget all points after so many numbers.
   */
  private static final long MOST_RECENT_NUMBERS = 2_000_000;

  private final ArrayProblem problem;
  private final KnownPoints known;
  private final NoiseState noise;
  private final Ledger ledger;
  private final boolean rounds;
  private final @Nullable Requirements requirements;
  private final @Nullable Grid grid;

  /**
   * The latest points of a program that sees them rounded, on which short steps land again and
   * again.
   */
  private final Map<PointKey, Evaluation> recent = new HashMap<>();

  /**
   * For a known result of a fit that lacks its residuals, the evaluation that was made for them.
   */
  private final Map<Evaluation, Evaluation> completed = new HashMap<>();

  FreeAnswers(RunPlan plan, NoiseState noise, Ledger ledger, @Nullable Grid grid) {
    this.problem = plan.space().problem();
    this.known = plan.known();
    this.noise = noise;
    this.ledger = ledger;
    this.rounds = plan.space().rounds();
    this.requirements = Requirements.of(problem);
    this.grid = grid;
  }

  /** Whether every point goes to the objective. */
  boolean isEmpty() {
    return requirements == null && grid == null && !rounds && known.bestFirst().isEmpty();
  }

  @Nullable Grid grid() {
    return grid;
  }

  /**
   * The answer, if there is one. A known result will not do if it lacks the residuals that are
   * wanted.
   */
  @Nullable Evaluation find(double[] point, boolean residuals) {
    Evaluation given = known.find(point);
    if (given != null && (!residuals || given.hasResiduals(problem))) {
      return given;
    }
    if (given != null && completed.containsKey(given)) {
      return completed.get(given);
    }
    Evaluation remembered = remembered(point);
    return remembered != null ? remembered : refusal(point);
  }

  private @Nullable Evaluation remembered(double[] point) {
    if (grid != null) {
      return grid.find(point);
    }
    return remembersRecent() ? recent.get(new PointKey(point)) : null;
  }

  @Nullable Evaluation refusal(double[] point) {
    Evaluation refusal = requirements == null ? null : requirements.refusal(point);
    if (refusal != null) {
      ledger.countRefusal();
    }
    return refusal;
  }

  /**
   * Whether an evaluation may serve again, and so needs its residuals even if nobody wants them
   * yet.
   */
  boolean remembersPoints() {
    return grid != null || remembersRecent();
  }

  private boolean remembersRecent() {
    return rounds && !noise.isPresent();
  }

  /**
   * Takes note of an evaluation that is about to be made.
   *
   * @param residuals whether the algorithm asked for them
   */
  void remember(Evaluation evaluation, boolean residuals) {
    double[] point = evaluation.point();
    if (grid != null) {
      grid.remember(evaluation);
    }
    if (remembersRecent()) {
      long numbers = Grid.NUMBERS_OF_OVERHEAD + point.length + 2L * problem.numberOfResiduals();
      if (recent.size() * numbers > MOST_RECENT_NUMBERS) {
        recent.clear();
      }
      recent.put(new PointKey(point), evaluation);
    }
    Evaluation given = residuals ? known.find(point) : null;
    if (given != null) {
      completed.put(given, evaluation);
    }
  }

  /** Forgets an evaluation that was left undone. */
  void forget(Evaluation evaluation) {
    recent.remove(new PointKey(evaluation.point()), evaluation);
    if (grid != null) {
      grid.forget(evaluation);
    }
  }
}
