package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import java.util.List;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.ElitistEvolutionStrategy;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** jMetal's {@link ElitistEvolutionStrategy}. */
public final class EsPlugin extends Baseline {
  private static final Parameter<Integer> PARENTS =
      Parameter.integer("population-size", 1, 1, Limits.POPULATION, "Number of parents, mu");
  private static final Parameter<Integer> OFFSPRING =
      Parameter.integer(
          "offspring-size", 10, 1, Limits.POPULATION, "Children in a generation, lambda");

  public EsPlugin() {
    super(
        "jmetal-es",
        "jMetal's elitist evolution strategy, with polynomial mutation",
        PARENTS,
        OFFSPRING,
        MUTATIONS,
        MUTATION_INDEX);
  }

  @Override
  public void check(Settings settings, Box box) {
    if (settings.get(OFFSPRING) % settings.get(PARENTS) != 0) {
      throw new InvalidInputException(
          "jmetal-es gives each parent as many children, so offspring-size must be a multiple of"
              + " population-size "
              + settings.get(PARENTS)
              + ", not "
              + settings.get(OFFSPRING));
    }
  }

  @Override
  @SuppressWarnings("serial")
  void run(GatedProblem gated, Settings settings) {
    ElitistEvolutionStrategy<DoubleSolution> strategy =
        new ElitistEvolutionStrategy<>(
            gated,
            settings.get(PARENTS),
            settings.get(OFFSPRING),
            UNLIMITED,
            mutation(gated, settings)) {
          @Override
          protected List<DoubleSolution> evaluatePopulation(List<DoubleSolution> solutions) {
            return gated.evaluateGeneration(solutions);
          }
        };
    // The constructor of jMetal 6.2 drops its problem.
    strategy.setProblem(gated);
    strategy.run();
  }
}
