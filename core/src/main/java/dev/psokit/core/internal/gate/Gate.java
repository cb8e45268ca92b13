package dev.psokit.core.internal.gate;

import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one way to a problem's values. It counts, stops at the limits, keeps points inside the box,
 * and passes every result to the incumbent.
 *
 * <p>A target or a stall is judged after a whole batch, so that the number of workers cannot change
 * where a run ends.
 */
final class Gate implements Search, Evaluator.Watcher {
  private final RunPlan plan;
  private final SearchSpace space;
  private final Box box;
  private final StopRules stops;
  private final RandomStream random;
  private final Evaluator evaluator;
  private final @Nullable Objective direct;
  private final @Nullable Reporter reporter;
  private final Incumbent best;
  private final StopJudge judge;
  private final Failures failures = new Failures();
  private final Map<String, Counter> counters = new TreeMap<>();
  private final AtomicLong finished = new AtomicLong();
  private final double[] converted;
  private final double[] constraints;
  private final long budget;
  private int pendingStarts;
  private long evaluations;
  private long iteration;

  /**
   * Opens the gate of one run.
   *
   * @param direct the objective to call without the evaluator, if nothing stands between
   */
  Gate(
      RunPlan plan,
      long seed,
      Evaluator evaluator,
      @Nullable Objective direct,
      @Nullable Reporter reporter,
      Cancellation cancellation) {
    this.plan = plan;
    this.space = plan.space();
    this.box = space.box();
    this.stops = plan.stops();
    this.random = RandomStream.seeded(seed);
    this.evaluator = evaluator;
    this.direct = direct;
    this.reporter = reporter;
    this.best = new Incumbent(space.problem());
    this.judge = new StopJudge(plan, best, reporter, cancellation);
    this.converted = new double[box.dimension()];
    this.constraints = new double[space.problem().numberOfConstraints()];
    this.budget = stops.evaluations();
    this.pendingStarts = plan.startingPoints().size();
  }

  @Override
  public double evaluate(double[] point) {
    judge.unwindIfStopped();
    double fitness;
    if (direct != null) {
      fitness = evaluateDirectly(direct, point);
    } else {
      double[] one = new double[1];
      evaluateBatch(new double[][] {point}, 1, one);
      fitness = one[0];
    }
    judge.afterEvaluations(evaluations, iteration);
    return fitness;
  }

  @Override
  public void evaluateAll(double[][] points, int count, double[] fitness) {
    judge.unwindIfStopped();
    int allowed = (int) Math.min(count, budget - evaluations);
    if (direct != null) {
      for (int i = 0; i < allowed; i++) {
        if (i > 0 && judge.interrupts(evaluations)) {
          throw judge.abandon();
        }
        fitness[i] = evaluateDirectly(direct, points[i]);
      }
    } else if (allowed > 0) {
      evaluateBatch(points, allowed, fitness);
    }
    judge.afterEvaluations(evaluations, iteration);
    if (allowed < count) {
      judge.unwindIfStopped();
    }
  }

  private double evaluateDirectly(Objective objective, double[] point) {
    double[] admitted = admit(point);
    double value;
    try {
      value = objective.value(admitted, constraints);
    } catch (EvaluationFailedException e) {
      value = failed(e);
    }
    return best.offer(admitted, value, constraints, ++evaluations, iteration);
  }

  private double failed(EvaluationFailedException failure) {
    if (cancelled()) {
      throw judge.abandon();
    }
    failures.add(evaluations + 1, String.valueOf(failure.getMessage()));
    if (failures.hopeless()) {
      throw failures.allFailed();
    }
    Arrays.fill(constraints, Double.NaN);
    return Double.NaN;
  }

  private void evaluateBatch(double[][] points, int count, double[] fitness) {
    List<Evaluation> batch = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      batch.add(new Evaluation(evaluations + i + 1, admit(points[i]).clone(), constraints.length));
    }
    long expected = evaluations + count;
    finished.set(evaluations);
    try {
      evaluator.evaluate(batch, this);
    } finally {
      for (int i = 0; i < count; i++) {
        Evaluation one = batch.get(i);
        if (one.isDone()) {
          fitness[i] =
              best.offer(one.point(), one.value(), one.constraints(), ++evaluations, iteration);
        }
      }
    }
    if (failures.hopeless()) {
      throw failures.allFailed();
    }
    if (evaluations < expected) {
      throw judge.abandon();
    }
  }

  /** Makes the algorithm's point one that may be evaluated, and returns it in problem units. */
  private double[] admit(double[] point) {
    if (pendingStarts > 0) {
      double[] start = plan.startingPoints().get(plan.startingPoints().size() - pendingStarts--);
      space.toBox(start, point);
      return start;
    }
    box.clamp(point);
    if (reporter != null) {
      reporter.saw(point);
    }
    return space.toProblem(point, converted);
  }

  @Override
  public boolean nextIteration() {
    best.iterationEnded(iteration);
    boolean goesOn = judge.afterIteration(evaluations, iteration);
    if (goesOn) {
      iteration++;
    }
    return goesOn;
  }

  /** Runs the algorithm, then evaluates any starting points that it stopped short of. */
  void run() {
    untilStopped(() -> plan.plugin().search(this, plan.settings()));
    if (pendingStarts > 0 && !cancelled()) {
      double[][] starts = new double[pendingStarts][box.dimension()];
      untilStopped(() -> evaluateBatch(starts, starts.length, new double[starts.length]));
    }
    judge.afterSearch(evaluations, iteration);
  }

  private static void untilStopped(Runnable steps) {
    try {
      steps.run();
    } catch (StopJudge.Stopped expected) {
      // The judge has the reason.
    }
  }

  /** Keeps a point from outside this run if it is better than the run's own. */
  void adopt(Evaluation stored) {
    best.offer(stored.point(), stored.value(), stored.constraints(), evaluations, iteration);
  }

  Failures failures() {
    return failures;
  }

  /** The run so far, if it has a best point. */
  Optional<Outcome> outcome(long seed) {
    if (!best.exists()) {
      return Optional.empty();
    }
    Map<String, Long> counts = new TreeMap<>();
    counters.forEach((name, counter) -> counts.put(name, counter.count()));
    return Optional.of(
        best.outcome(
            new RunOutcome.Tally(
                seed,
                evaluations,
                failures.count(),
                iteration,
                Collections.unmodifiableMap(counts),
                judge.reason(),
                judge.elapsed())));
  }

  @Override
  public boolean abandoned() {
    return judge.interrupts(finished.get()) || failures.hopeless();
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
      failures.add(evaluation.number(), failure);
    }
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public long iteration() {
    return iteration;
  }

  @Override
  public double progress() {
    return stops.progress(evaluations, iteration);
  }

  @Override
  public double completedProgress() {
    return stops.progress(evaluations, Math.max(0, iteration - 1));
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public OptionalLong maxEvaluations() {
    return StopRules.optional(budget);
  }

  @Override
  public OptionalLong maxIterations() {
    return StopRules.optional(stops.iterations());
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
