package dev.psokit.core.internal.run;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.internal.observe.Reporter;
import dev.psokit.core.internal.ranking.Failures;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.internal.stop.Phase;
import dev.psokit.core.internal.stop.StopJudge;
import dev.psokit.core.internal.stop.StopRules;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure;
import dev.psokit.core.plugin.WideAlgorithm;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm's one way to a problem's values. It keeps points inside the box, has them counted
 * and ranked, and stops at the limits.
 *
 * <p>A target or a stall is judged after a whole batch, so that the number of workers cannot change
 * where a run ends.
 */
final class Gate implements Search {
  /** How often an algorithm that has no iterations is reported on, in evaluations. */
  private static final int REPORT_INTERVAL = 100;

  private final Run run;
  private final SearchSpace space;
  private final Box box;
  private final Ledger ledger;
  private final StopJudge judge;
  private final NoiseState noise;
  private final RandomStream random;
  private final @Nullable Reporter reporter;
  private final @Nullable Objective direct;
  private final Remains.@Nullable Source remains;
  private final Notes.@Nullable Source notes;
  private final List<double[]> starts;
  private final Map<String, Counter> counters = new TreeMap<>();
  private final double[] converted;
  private final double[] constraints;
  private final boolean reportsByCount;

  private int pendingStarts;

  /**
   * Opens the gate of one run.
   *
   * @param direct the objective to call without the evaluator, if nothing stands between
   */
  Gate(Run run, List<double[]> starts, @Nullable Objective direct) {
    this.run = run;
    this.space = run.plan().space();
    this.box = space.box();
    this.ledger = run.ledger();
    this.judge = run.judge();
    this.noise = run.noise();
    this.random = RandomStream.seeded(run.seed());
    this.reporter = run.reporter();
    this.direct = direct;
    this.remains = direct instanceof Remains.Source source ? source : null;
    this.notes = direct instanceof Notes.Source source ? source : null;
    this.starts = starts;
    this.pendingStarts = starts.size();
    this.converted = new double[box.dimension()];
    this.constraints = new double[space.constraints()];
    this.reportsByCount = reporter != null && !run.plan().plugin().acceptsIterationBudget();
  }

  /** Runs the algorithm, then evaluates any starting points that it stopped short of. */
  void search() {
    if (pendingStarts == 0) {
      judge.startingPointsDone();
    }
    if (ledger.best().exists() && ledger.best().reaches(run.plan().stops().target())) {
      judge.stop(StopReason.TARGET); // by a result that was known beforehand
    } else if (run.plan().width() > 1 && run.plan().plugin() instanceof WideAlgorithm wide) {
      new Lanes(run, this).search(wide);
    } else {
      judge.untilStopped(() -> run.plan().plugin().search(this, run.plan().settings()));
    }
    judge.stop(StopReason.FINISHED);
    if (pendingStarts > 0
        && !judge.cancelled()
        && judge.enter(Phase.LEFTOVER_STARTS, pendingStarts, 0)) {
      double[] point = new double[box.dimension()];
      run.batches().evaluate(pendingStarts, i -> admit(point), false);
    }
    pendingStarts = 0;
  }

  @Override
  public double evaluate(double[] point) {
    judge.unwindIfStopped();
    if (direct == null) {
      return answer(new double[][] {point}, 1, false).get(0).fitness();
    }
    double fitness = evaluateDirectly(direct, point);
    afterEvaluations();
    return fitness;
  }

  @Override
  public void evaluateAll(double[][] points, int count, double[] fitness) {
    judge.unwindIfStopped();
    if (direct == null) {
      List<Evaluation> answers = answer(points, count, false);
      for (int i = 0; i < count; i++) {
        fitness[i] = answers.get(i).fitness();
      }
      return;
    }
    int allowed = (int) Math.min(count, judge.limit() - ledger.evaluations());
    for (int i = 0; i < allowed; i++) {
      if (i > 0 && judge.interrupts(ledger.evaluations())) {
        throw judge.abandon();
      }
      fitness[i] = evaluateDirectly(direct, points[i]);
    }
    afterEvaluations();
    if (allowed < count) {
      judge.unwindIfStopped();
    }
  }

  @Override
  public void evaluateAll(double[][] points, int count, Response[] responses) {
    judge.unwindIfStopped();
    List<Evaluation> answers = answer(points, count, true);
    for (int i = 0; i < count; i++) {
      answers.get(i).respond(space.problem(), responses[i]);
    }
  }

  /** The path that allocates nothing. */
  private double evaluateDirectly(Objective objective, double[] point) {
    run.pace().reviewNowAndThen();
    double[] admitted = admit(point);
    double value;
    try {
      value = objective.value(admitted, constraints);
    } catch (EvaluationFailedException e) {
      return failed(admitted, e);
    }
    return ledger.record(
        admitted,
        value,
        constraints,
        notes == null ? Notes.NONE : notes.notes(),
        remains == null ? null : remains.takeRemains());
  }

  private double failed(double[] point, EvaluationFailedException failure) {
    if (judge.cancelled()) {
      throw judge.abandon();
    }
    Failures failures = ledger.failures();
    failures.add(
        ledger.evaluations() + 1,
        String.valueOf(failure.getMessage()),
        remains == null ? null : remains.takeRemains());
    if (failures.hopeless()) {
      throw failures.allFailed();
    }
    Arrays.fill(constraints, Double.NaN);
    return ledger.record(point, Double.NaN, constraints, Notes.NONE, null);
  }

  /** Answers all the points, or throws because the run has stopped. */
  private List<Evaluation> answer(double[][] points, int count, boolean residuals) {
    List<Evaluation> answers = run.batches().evaluate(count, i -> admit(points[i]), residuals);
    for (Evaluation answer : answers) {
      if (!answer.isDone()) {
        throw judge.abandon();
      }
    }
    run.batches().keepMoving(count);
    afterEvaluations();
    Evaluation first = dueNoiseCheck();
    if (first != null) {
      noise.checked(first.differsFrom(run.batches().check(first.point())));
      judge.afterEvaluations();
    }
    if (answers.size() < count) {
      judge.unwindIfStopped();
    }
    return answers;
  }

  /**
   * The evaluation to repeat as a test for noise, if it is time for that: the best, unless that is
   * known.
   */
  @Nullable Evaluation dueNoiseCheck() {
    if (!noise.checkIsDue()
        || judge.phase() != Phase.SEARCH
        || judge.stopped()
        || !ledger.best().exists()
        || !Double.isFinite(ledger.best().value())) {
      return null;
    }
    Evaluation best = ledger.best().evaluation();
    return run.plan().known().find(best.point()) == null ? best : run.dispatch().lastWithValue();
  }

  /** Makes the algorithm's point one that may be evaluated, and returns it in problem units. */
  double[] admit(double[] point) {
    if (pendingStarts > 0) {
      double[] start = starts.get(starts.size() - pendingStarts--);
      space.toBox(start, point);
      return start;
    }
    box.clamp(point);
    if (reporter != null) {
      reporter.asked(point);
    }
    return space.toProblem(point, converted);
  }

  private void afterEvaluations() {
    afterEvaluations(true);
  }

  /** Applies the limits, once the starting points that were admitted are all evaluated, or not. */
  void afterEvaluations(boolean startsArrived) {
    if (pendingStarts == 0 && startsArrived) {
      judge.startingPointsDone();
    }
    judge.afterEvaluations();
    if (reportsByCount && pendingStarts == 0 && ledger.iteration() == 0) {
      reportByCount();
    }
  }

  private void reportByCount() {
    if (reporter != null && reporter.unreported() >= REPORT_INTERVAL && !judge.stopped()) {
      reporter.report();
    }
  }

  @Override
  public boolean nextIteration() {
    ledger.endIteration();
    judge.afterIteration();
    run.report();
    if (!judge.stopped() && judge.phase().isSearch()) {
      ledger.beginIteration();
    }
    return !judge.stopped();
  }

  Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>();
    counters.forEach((name, counter) -> counts.put(name, counter.count()));
    return Collections.unmodifiableMap(counts);
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public Structure structure() {
    return space;
  }

  @Override
  public Noise noise() {
    return noise.known();
  }

  @Override
  public void noiseFound() {
    noise.found();
  }

  @Override
  public void warn(String sentence) {
    run.notices().warn(sentence);
  }

  @Override
  public void recommend(double[] point) {
    double[] inside = point.clone();
    box.clamp(inside);
    noise.recommend(space.toProblem(inside, new double[inside.length]));
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public long iteration() {
    return ledger.iteration();
  }

  @Override
  public double progress() {
    return judge.progress(ledger.iteration());
  }

  @Override
  public double completedProgress() {
    return judge.progress(Math.max(0, ledger.iteration() - 1));
  }

  @Override
  public long evaluations() {
    return run.dispatch().searched();
  }

  @Override
  public OptionalLong maxEvaluations() {
    return StopRules.optional(judge.limit());
  }

  @Override
  public OptionalLong maxIterations() {
    return StopRules.optional(run.plan().stops().iterations());
  }

  @Override
  public int pendingStartingPoints() {
    return pendingStarts;
  }

  @Override
  public boolean constrained() {
    return constraints.length > 0;
  }

  @Override
  public Counter counter(String name) {
    return counters.computeIfAbsent(name, unused -> new Counter());
  }

  @Override
  public void watchPopulation(Supplier<List<double[]>> positions) {
    if (reporter != null) {
      reporter.watch(positions);
    }
  }
}
