package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Settings;
import java.util.List;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.selection.SelectionOperator;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** What jMetal's two genetic algorithms share: their parameters and operators. */
abstract class GeneticBaseline extends Baseline {
  static final Parameter<Integer> SIZE = populationSize(100, 2);

  private static final Parameter<Double> CROSSOVER_RATE =
      Parameter.real("crossover-rate", 0.9, 0, 1, "Chance that two parents are crossed");
  private static final Parameter<Double> CROSSOVER_INDEX =
      Parameter.real("crossover-index", 20, 0, 1000, "Distribution index of the SBX crossover");

  GeneticBaseline(String name, String summary) {
    super(name, summary, SIZE, CROSSOVER_RATE, CROSSOVER_INDEX, MUTATIONS, MUTATION_INDEX);
  }

  static SBXCrossover crossover(GatedProblem problem, Settings settings) {
    return new SBXCrossover(
        settings.get(CROSSOVER_RATE), settings.get(CROSSOVER_INDEX), problem.random()::nextDouble);
  }

  /** The better of two different solutions. jMetal's tournament cannot be given a generator. */
  static SelectionOperator<List<DoubleSolution>, DoubleSolution> binaryTournament(
      RandomStream random) {
    return population -> {
      int index = random.nextInt(population.size());
      DoubleSolution first = population.get(index);
      DoubleSolution second = population.get(random.nextIntExcept(population.size(), index));
      return second.objectives()[0] < first.objectives()[0] ? second : first;
    };
  }
}
