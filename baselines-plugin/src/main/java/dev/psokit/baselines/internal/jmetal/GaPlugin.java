package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Settings;
import org.uma.jmetal.algorithm.singleobjective.geneticalgorithm.GenerationalGeneticAlgorithm;

/** jMetal's {@link GenerationalGeneticAlgorithm}. */
public final class GaPlugin extends GeneticBaseline {
  public GaPlugin() {
    super("jmetal-ga", "jMetal's generational genetic algorithm, with SBX and polynomial mutation");
  }

  @Override
  public void check(Settings settings, Box box) {
    if (settings.get(SIZE) % 2 != 0) {
      throw new InvalidInputException(
          "jmetal-ga breeds in pairs, so population-size must be even, not " + settings.get(SIZE));
    }
  }

  @Override
  void run(GatedProblem problem, Settings settings) {
    new GenerationalGeneticAlgorithm<>(
            problem,
            UNLIMITED,
            settings.get(SIZE),
            crossover(problem, settings),
            mutation(problem, settings),
            binaryTournament(problem.random()),
            problem.evaluator())
        .run();
  }
}
