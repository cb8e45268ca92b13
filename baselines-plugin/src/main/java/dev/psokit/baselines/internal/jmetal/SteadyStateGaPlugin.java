package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.plugin.Settings;
import java.util.List;
import org.uma.jmetal.algorithm.singleobjective.geneticalgorithm.SteadyStateGeneticAlgorithm;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * jMetal's {@link SteadyStateGeneticAlgorithm}. An iteration is a population's worth of children.
 */
public final class SteadyStateGaPlugin extends GeneticBaseline {
  public SteadyStateGaPlugin() {
    super(
        "jmetal-ssga", "jMetal's steady-state genetic algorithm, with SBX and polynomial mutation");
  }

  @Override
  public boolean evaluatesInBatches() {
    return false;
  }

  @Override
  @SuppressWarnings("serial")
  void run(GatedProblem gated, Settings settings) {
    int size = settings.get(SIZE);
    new SteadyStateGeneticAlgorithm<DoubleSolution>(
        gated,
        UNLIMITED,
        size,
        crossover(gated, settings),
        mutation(gated, settings),
        binaryTournament(gated.random())) {
      private long evaluated;

      @Override
      protected List<DoubleSolution> evaluatePopulation(List<DoubleSolution> solutions) {
        boolean newIteration = evaluated > 0 && evaluated % size == 0;
        evaluated += solutions.size();
        return gated.evaluateAll(solutions, newIteration);
      }
    }.run();
  }
}
