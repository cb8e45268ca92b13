package dev.psokit.baselines;

import dev.psokit.baselines.internal.jmetal.GatedProblem;
import dev.psokit.baselines.internal.jmetal.RoutedRandom;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * Registers an existing jMetal algorithm, which then has the budget, the stop rules, the constraint
 * handling and the seed of any other. List the subclass as an {@link AlgorithmPlugin} service.
 *
 * <pre>{@code
 * public final class MyDe extends JMetalPlugin {
 *   public MyDe() {
 *     super("my-de", "jMetal's differential evolution");
 *   }
 *
 *   protected Algorithm<?> create(
 *       DoubleProblem problem, SolutionListEvaluator<DoubleSolution> evaluator, Settings settings) {
 *     return new DifferentialEvolutionBuilder(problem).setMaxEvaluations(Integer.MAX_VALUE).build();
 *   }
 * }
 * }</pre>
 *
 * <p>What the algorithm draws from {@code JMetalRandom} on the run's thread comes from the run's
 * seed. Every other draw, the objective's included, still comes from the program's own generator.
 * The run repeats unless the algorithm has another source of chance, or {@code
 * JMetalRandom.setRandomGenerator} is called while it runs, by the algorithm or by another thread.
 */
public abstract class JMetalPlugin implements AlgorithmPlugin {
  private final String name;
  private final String summary;

  /** A plug-in with this lower-kebab-case name and one-line summary. */
  protected JMetalPlugin(String name, String summary) {
    this.name = name;
    this.summary = summary;
  }

  /**
   * Builds the algorithm for one run. Give it no limit of its own: PSOKit stops it by an exception
   * from an evaluation, and builds another if it ends sooner.
   *
   * @param problem stands for the user's: one objective to minimise, no constraints and no fixed
   *     variables. It may be evaluated on the run's thread only.
   * @param evaluator evaluates a generation, on the run's workers if it has any. If the algorithm
   *     uses it, override {@link #evaluatesInBatches} to return true.
   */
  protected abstract Algorithm<?> create(
      DoubleProblem problem, SolutionListEvaluator<DoubleSolution> evaluator, Settings settings);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String summary() {
    return summary;
  }

  /** Each call of the evaluator after the first is an iteration. */
  @Override
  public boolean acceptsIterationBudget() {
    return evaluatesInBatches();
  }

  @Override
  public final void search(Search search, Settings settings) {
    try (RoutedRandom routed = new RoutedRandom(search.random())) {
      GatedProblem problem = new GatedProblem(search, routed::outside);
      problem.solve(() -> create(problem, problem.evaluator(), settings).run());
    }
  }
}
