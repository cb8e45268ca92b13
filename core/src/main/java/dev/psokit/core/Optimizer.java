package dev.psokit.core;

import dev.psokit.core.internal.Seeds;
import dev.psokit.core.internal.gate.Cancellation;
import dev.psokit.core.internal.gate.Evaluator;
import dev.psokit.core.internal.gate.Observers;
import dev.psokit.core.internal.gate.RunPlan;
import dev.psokit.core.internal.gate.Runner;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.EvaluationFailedException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.observable.Observable;

/**
 * One algorithm set up for one problem: a plain jMetal {@link Algorithm}.
 *
 * <pre>{@code
 * Optimizer eopso = Eopso.builder(problem).maxEvaluations(200_000).seed(1).build();
 * eopso.run();
 * DoubleSolution best = eopso.result();
 * }</pre>
 *
 * <p>Each call of {@link #run()} starts afresh from the same seed. One thread runs an optimiser at
 * a time; any thread may cancel it.
 */
@SuppressWarnings("serial") // jMetal's interface is Serializable; a run is repeated from its seed.
public final class Optimizer implements Algorithm<DoubleSolution> {
  private final RunPlan plan;
  private final long seed;
  private final Observers observers;
  private final Cancellation cancellation = new Cancellation();
  private volatile @Nullable Outcome outcome;

  Optimizer(RunPlan plan, @Nullable Long seed) {
    this.plan = plan;
    this.seed = seed != null ? seed : plan.journalSeed().orElseGet(Seeds::draw);
    this.observers = new Observers(plan.plugin().name());
  }

  /** A builder for any algorithm, such as one from {@link Algorithms#named}. */
  public static Builder builder(AlgorithmPlugin plugin, DoubleProblem problem) {
    return new Builder(plugin, problem);
  }

  /**
   * Runs until a limit is reached. An exception of the objective passes through unchanged, and
   * {@link #outcome()} then has the best point before it.
   *
   * @throws EvaluationFailedException if the first 20 evaluations all fail
   */
  @Override
  public void run() {
    run(null);
  }

  void run(@Nullable Evaluator external) {
    outcome = null;
    Runner.run(plan, seed, external, observers, cancellation, found -> outcome = found);
  }

  /** Starts a run whose points the caller evaluates. It finds what {@link #run()} would. */
  public AskTell askTell() {
    return new AskTell(this, plan.space().problem().numberOfConstraints());
  }

  /** Ends the current run, and any later one, with the best point so far. */
  public void cancel() {
    cancellation.cancel();
  }

  /** The best point as a new solution of the problem, with jMetal's signs. */
  @Override
  public DoubleSolution result() {
    Outcome found = outcome();
    return plan.space()
        .fill(
            plan.space().source().createSolution(),
            found.bestPoint(),
            found.bestValue(),
            found.constraints());
  }

  /** Everything about the last run. */
  public Outcome outcome() {
    Outcome found = outcome;
    if (found == null) {
      throw new IllegalStateException(name() + " has no result yet; call run() first");
    }
    return found;
  }

  /** The seed that was given, or else drawn. */
  public long seed() {
    return seed;
  }

  /** The parameters' values, defaults included. */
  public Settings settings() {
    return plan.settings();
  }

  /**
   * Where jMetal's observers register. After every iteration they get {@code EVALUATIONS} (an
   * Integer), {@code BEST_SOLUTION} and {@code COMPUTING_TIME} (milliseconds).
   */
  public Observable<Map<String, Object>> observable() {
    return observers.observable();
  }

  /** This optimiser with a list of one as its result, as jMetal's experiments need. */
  public Algorithm<List<DoubleSolution>> asListAlgorithm() {
    return new ListAlgorithm(this);
  }

  @Override
  public String name() {
    return plan.plugin().name();
  }

  @Override
  public String description() {
    return plan.plugin().summary();
  }

  /** A builder whose parameters are set by name. */
  public static final class Builder extends OptimizerBuilder<Builder> {
    private Builder(AlgorithmPlugin plugin, DoubleProblem problem) {
      super(plugin, problem);
    }
  }

  private record ListAlgorithm(Optimizer optimizer) implements Algorithm<List<DoubleSolution>> {
    @Override
    public void run() {
      optimizer.run();
    }

    @Override
    public List<DoubleSolution> result() {
      return List.of(optimizer.result());
    }

    @Override
    public String name() {
      return optimizer.name();
    }

    @Override
    public String description() {
      return optimizer.description();
    }
  }
}
