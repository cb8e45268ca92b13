package dev.psokit.core.internal.run;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.ending.NoiseMean;
import dev.psokit.core.internal.ending.StandardErrors;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.extension.Polisher;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.stop.StopJudge;
import dev.psokit.core.internal.stop.StopRules;
import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.Search;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The steps after an algorithm's search, and the evaluations that are kept back for them: the
 * polish, and then either the mean of a noisy result or the standard errors of a fit.
 */
final class Ending {
  private static final int POLISH_PER_VARIABLE = 100;
  private static final int LEAST_BUDGET_TO_CHECK = 20;

  private final Run run;
  private final StopJudge judge;
  private final Ledger ledger;
  private final long budget;
  private final long spare;
  private final int dimension;

  private Noise noise;
  private boolean mustCheck;
  private double @Nullable [] recommended;
  private boolean converged;
  private OptionalDouble standardError = OptionalDouble.empty();
  private Map<String, Double> standardErrors = Map.of();

  /**
   * Keeps the evaluations back.
   *
   * @param starts the number of starting points, which must not be crowded out
   */
  Ending(Run run, Noise noise, int starts) {
    this.run = run;
    this.judge = run.judge();
    this.ledger = run.ledger();
    this.budget = run.plan().stops().evaluations();
    this.spare = Math.max(0, budget - Math.max(1, starts));
    this.dimension = run.problem().numberOfVariables();
    this.noise = noise;
    this.mustCheck =
        noise == Noise.UNKNOWN && run.problem().isExpensive() && budget >= LEAST_BUDGET_TO_CHECK;
    keepBack();
  }

  private void keepBack() {
    judge.keepBack(Math.min(spare, forPolish() + forLastStep()));
  }

  private long forPolish() {
    return run.plan().finish().polisher() == null
        ? 0
        : Math.min(budget / 10, (long) POLISH_PER_VARIABLE * dimension);
  }

  private long forLastStep() {
    return noise == Noise.PRESENT
        ? NoiseMean.draws(budget)
        : StandardErrors.evaluations(run.problem(), budget);
  }

  /** Whether an evaluation may have to be repeated, to see if the objective is noisy. */
  boolean mustCheck() {
    return mustCheck;
  }

  /** An algorithm that asks is taken to make its own test. */
  Noise noiseForAlgorithm() {
    mustCheck = false;
    return noise;
  }

  /** Evaluates an expensive problem's first good point a second time, and compares the two. */
  void checkNoise() {
    if (mustCheck && ledger.best().exists() && Double.isFinite(ledger.best().value())) {
      mustCheck = false;
      Evaluation first = ledger.best().evaluation();
      if (NoiseMean.differ(first, run.batches().check(first.point()))) {
        noiseFound();
      }
      judge.afterEvaluations();
    }
  }

  void noiseFound() {
    if (noise == Noise.UNKNOWN) {
      noise = Noise.PRESENT;
      run.notices()
          .tell(
              "the objective is noisy: one point gave different values. The run ends with fresh evaluations of its result, and reports their mean");
      if (judge.searching()) {
        keepBack();
      }
    }
  }

  void recommend(double[] point) {
    recommended = point;
  }

  /** Takes the steps. */
  void finish(Search search) {
    StopReason reason = judge.reason();
    Polisher polisher = run.plan().finish().polisher();
    boolean settled = reason == StopReason.TARGET || reason == StopReason.EXHAUSTED;
    if (!ledger.best().exists() || Double.isNaN(ledger.best().value())) {
      return;
    }
    if (polisher != null && !settled && !cancelled()) {
      polish(polisher, search);
    }
    if (noise == Noise.PRESENT) {
      average();
    } else if (run.problem().numberOfResiduals() > 0) {
      StandardErrors.Result result =
          StandardErrors.of(run.problem(), ledger.best().evaluation(), budget, this::residuals);
      standardErrors = result.byVariable();
      result.warnings().forEach(run.notices()::warn);
    }
  }

  private boolean cancelled() {
    return judge.reason() == StopReason.CANCELLED;
  }

  private void polish(Polisher polisher, Search search) {
    double[] start = new double[dimension];
    run.plan().space().toBox(result(), start);
    if (judge.reopen(
        (long) POLISH_PER_VARIABLE * dimension, forLastStep(), noise != Noise.PRESENT)) {
      converged = judge.untilStopped(() -> polisher.polish(search, start));
    }
  }

  private double[] result() {
    return noise == Noise.PRESENT && recommended != null
        ? recommended
        : ledger.best().evaluation().point();
  }

  private void average() {
    int count =
        (int)
            NoiseMean.draws(budget == StopRules.NONE ? Math.max(8, ledger.evaluations()) : budget);
    List<Evaluation> draws =
        !cancelled() && judge.reopen(count, 0, false)
            ? run.batches().repeat(result(), count)
            : List.of();
    Optional<NoiseMean> mean = NoiseMean.of(draws);
    if (mean.isPresent()) {
      ledger.conclude(mean.get().evaluation());
      standardError = mean.get().standardError();
    }
    if (standardError.isEmpty()) {
      run.notices()
          .warn(
              "the objective is noisy, but the run ended before its result was evaluated again and again: the value is a single draw, and probably too good");
    }
  }

  /** The residuals of as many of the points as the run may still evaluate. */
  private List<Evaluation> residuals(List<double[]> points) {
    long most = StandardErrors.evaluations(run.problem(), budget);
    boolean open = !cancelled() && judge.reopen(most, 0, false);
    return open ? run.batches().evaluate(points.size(), points::get, true) : List.of();
  }

  /** Takes the best of a journal's other evaluations, unless a lucky draw would replace a mean. */
  void adopt(List<Evaluation> stored) {
    if (standardError.isEmpty()) {
      double before = ledger.best().value();
      stored.forEach(ledger::adopt);
      if (!standardErrors.isEmpty() && Math.abs(before - ledger.best().value()) > 1e-4 * before) {
        standardErrors = Map.of();
        run.notices()
            .warn(
                "no standard errors: the result is a point of the journal that this run did not reach");
      }
    }
  }

  Noise noise() {
    return noise;
  }

  /** Whether the polish ended by itself. */
  boolean converged() {
    return converged;
  }

  OptionalDouble standardError() {
    return standardError;
  }

  Map<String, Double> standardErrors() {
    return standardErrors;
  }
}
