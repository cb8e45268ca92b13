package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;

/** jMetal's {@link DifferentialEvolution}, with its builder's defaults. */
public final class DePlugin extends Baseline {
  private static final int DONORS = 3;
  private static final Parameter<Integer> SIZE = populationSize(100, DONORS + 1);
  private static final Parameter<Double> CROSSOVER_RATE =
      Parameter.real(
          "crossover-rate", 0.5, 0, 1, "Chance that a variable comes from the mutant, CR");
  private static final Parameter<Double> SCALE =
      Parameter.real("scale", 0.5, 0, 2, "Weight of the difference, F");

  public DePlugin() {
    super("jmetal-de", "jMetal's differential evolution, rand/1/bin", SIZE, CROSSOVER_RATE, SCALE);
  }

  @Override
  void run(GatedProblem problem, Settings settings) {
    StreamGenerator random = new StreamGenerator(problem.random());
    DifferentialEvolutionCrossover crossover =
        new DifferentialEvolutionCrossover(
            settings.get(CROSSOVER_RATE),
            settings.get(SCALE),
            DE_VARIANT.RAND_1_BIN,
            random::nextInt,
            random::nextDouble);
    DifferentialEvolutionSelection selection =
        new DifferentialEvolutionSelection(random::nextInt, DONORS, false);
    new DifferentialEvolution(
            problem, UNLIMITED, settings.get(SIZE), crossover, selection, problem.evaluator())
        .run();
  }
}
