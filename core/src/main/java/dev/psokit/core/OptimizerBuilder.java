package dev.psokit.core;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.gate.RunPlan;
import dev.psokit.core.internal.gate.SearchSpace;
import dev.psokit.core.internal.gate.StopRules;
import dev.psokit.core.internal.gate.Workers;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * What every optimiser can be told. A plug-in's builder adds a method for each of its parameters.
 * Bad values are refused at once with an {@link InvalidInputException}. Not thread-safe.
 *
 * <p>The run ends at whichever limit comes first. Without a limit on evaluations or iterations it
 * has 10,000 evaluations per variable. Schedules, such as a falling inertia, follow those two
 * budgets and no other limit.
 *
 * @param <B> the builder's own type
 */
public abstract class OptimizerBuilder<B extends OptimizerBuilder<B>> {
  private static final int DEFAULT_EVALUATIONS_PER_VARIABLE = 10_000;

  private final SearchSpace space;
  private final List<double[]> startingPoints = new ArrayList<>();
  private final List<Consumer<Progress>> listeners = new ArrayList<>();
  private AlgorithmPlugin plugin;
  private Settings settings;
  private long maxEvaluations = StopRules.NONE;
  private long maxIterations = StopRules.NONE;
  private long maxNanos = StopRules.NONE;
  private long stall = StopRules.NONE;
  private double target = Double.NaN;
  private @Nullable Predicate<Progress> rule;
  private @Nullable Long seed;
  private @Nullable Workers workers;
  private @Nullable Path journal;
  private Consumer<String> notices =
      notice -> System.getLogger("dev.psokit").log(System.Logger.Level.WARNING, notice);

  /** Starts from the plug-in's defaults, and refuses a problem that is not single-objective. */
  protected OptimizerBuilder(AlgorithmPlugin plugin, DoubleProblem problem) {
    this.plugin = plugin;
    this.settings = Settings.of(plugin);
    this.space = new SearchSpace(problem);
    space.problem().startingPoints().forEach(this::startingPoint);
  }

  /** Sets a parameter by its declaration. */
  protected final <T> B set(Parameter<T> parameter, T value) {
    settings = settings.with(parameter, value);
    return self();
  }

  /** Sets a parameter by its name and value, as {@code --set} does. */
  public final B set(String name, String value) {
    settings = settings.with(name, value);
    return self();
  }

  /** Replaces the plug-in by one with the same parameters, to pass it what text cannot. */
  protected final B plugin(AlgorithmPlugin replacement) {
    plugin = replacement;
    return self();
  }

  /** Stops at exactly this many evaluations, even inside an iteration. */
  public final B maxEvaluations(long evaluations) {
    maxEvaluations = Limits.check("evaluations", evaluations, 1, Limits.EVALUATIONS);
    return self();
  }

  /** Stops after this many iterations, which is how most papers state their budget. */
  public final B maxIterations(long iterations) {
    maxIterations = Limits.check("iterations", iterations, 1, Limits.ITERATIONS);
    return self();
  }

  /** Starts no evaluation, after the first, once this much time has passed. */
  public final B maxTime(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new InvalidInputException("the time limit must be above 0, not " + time);
    }
    maxNanos = TimeUnit.NANOSECONDS.convert(time);
    return self();
  }

  /** Stops once a feasible point is at least as good as this value, in the problem's own sign. */
  public final B target(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException("the target must be a finite number, not " + value);
    }
    target = space.problem().goal().signed(value);
    return self();
  }

  /** Stops once this many evaluations in a row have not improved the best point. */
  public final B stall(long evaluations) {
    stall = Limits.check("stall", evaluations, 1, Limits.EVALUATIONS);
    return self();
  }

  /** Stops once this rule, or an earlier one, holds. It is asked after every iteration. */
  public final B stopWhen(Predicate<Progress> condition) {
    rule = rule == null ? condition : rule.or(condition);
    return self();
  }

  /** Fixes the random stream. Without it a seed is drawn, or taken from the journal. */
  public final B seed(long value) {
    seed = value;
    return self();
  }

  /** Adds a point to evaluate first. The result is never worse than the best of these. */
  public final B startingPoint(double... point) {
    space.checkStartingPoint(point);
    startingPoints.add(point.clone());
    return self();
  }

  /** Adds a listener, called on the run's thread after the start and after every iteration. */
  public final B onProgress(Consumer<Progress> listener) {
    listeners.add(listener);
    return self();
  }

  /** Takes the warnings, such as that of an infeasible result, in place of the JDK's logger. */
  public final B onNotice(Consumer<String> listener) {
    notices = listener;
    return self();
  }

  /**
   * Evaluates on this many threads, so the problem must be thread-safe. This chooses {@code
   * update=generational} where there is a choice, and the result is the same for any number.
   */
  public final B workers(int count) {
    workers = Workers.threads((int) Limits.check("workers", count, 1, Limits.WORKERS));
    return self();
  }

  /** As {@link #workers(int)}, on an executor that stays the caller's to shut down. */
  public final B workers(Executor executor) {
    workers = Workers.on(executor);
    return self();
  }

  /** As {@link #workers(int)}, by a jMetal evaluator that stays the caller's to shut down. */
  public final B workers(SolutionListEvaluator<DoubleSolution> evaluator) {
    workers = Workers.by(evaluator);
    return self();
  }

  /** Appends every evaluation to this file, and replays those that it already holds. */
  public final B journal(Path file) {
    journal = file;
    return self();
  }

  /** Checks the whole configuration and returns an optimiser that is ready to run. */
  public final Optimizer build() {
    boolean unlimited = maxEvaluations == StopRules.NONE && maxIterations == StopRules.NONE;
    long evaluations =
        unlimited
            ? (long) DEFAULT_EVALUATIONS_PER_VARIABLE * space.box().dimension()
            : maxEvaluations;
    StopRules stops = new StopRules(evaluations, maxIterations, maxNanos, target, stall, rule);
    RunPlan plan =
        new RunPlan(
            plugin,
            settings,
            space,
            stops,
            List.copyOf(startingPoints),
            List.copyOf(listeners),
            notices,
            workers,
            journal);
    return new Optimizer(plan.checked(), seed);
  }

  /** Builds and runs. */
  public final Outcome solve() {
    Optimizer optimizer = build();
    optimizer.run();
    return optimizer.outcome();
  }

  @SuppressWarnings("unchecked") // B is the subclass itself.
  private B self() {
    return (B) this;
  }
}
