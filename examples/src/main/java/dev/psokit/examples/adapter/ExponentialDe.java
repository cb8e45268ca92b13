package dev.psokit.examples.adapter;

import dev.psokit.baselines.JMetalPlugin;
import dev.psokit.core.plugin.Settings;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** jMetal's differential evolution with exponential crossover, as a PSOKit algorithm. */
public final class ExponentialDe extends JMetalPlugin {
  public ExponentialDe() {
    super("exponential-de", "jMetal's DE/rand/1/exp");
  }

  @Override
  protected Algorithm<?> create(
      DoubleProblem problem, SolutionListEvaluator<DoubleSolution> evaluator, Settings settings) {
    return new DifferentialEvolutionBuilder(problem)
        .setCrossover(new DifferentialEvolutionCrossover(0.9, 0.5, DE_VARIANT.RAND_1_EXP))
        .setSolutionListEvaluator(evaluator)
        .setMaxEvaluations(Integer.MAX_VALUE)
        .build();
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }
}
