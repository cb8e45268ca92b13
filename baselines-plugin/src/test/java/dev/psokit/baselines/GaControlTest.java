package dev.psokit.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.geneticalgorithm.GenerationalGeneticAlgorithm;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's own GA, with nothing of ours around it, says what the right answer is. */
class GaControlTest {
  /** Repairs two weights to sum to 1, and notes the first weight. */
  @SuppressWarnings("serial")
  private static final class Weights extends AbstractDoubleProblem {
    Weights() {
      numberOfObjectives(1);
      variableBounds(List.of(0.01, 0.01), List.of(5.0, 5.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double sum = solution.variables().get(0) + solution.variables().get(1);
      solution.variables().replaceAll(weight -> weight / sum);
      solution.objectives()[0] = Math.pow(solution.variables().get(0) - 0.3, 2);
      solution.attributes().put("first", solution.variables().get(0));
      return solution;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pso", "jmetal-de", "l-shade", "cma-es"})
  void aRepairingProblemGetsTheAnswerOfTheGa(String algorithm) {
    JMetalRandom.getInstance().setSeed(1);
    Algorithm<DoubleSolution> ga =
        new GenerationalGeneticAlgorithm<>(
            new Weights(),
            5000,
            100,
            new SBXCrossover(0.9, 20),
            new PolynomialMutation(0.5, 20),
            new BinaryTournamentSelection<>(),
            new SequentialSolutionListEvaluator<>());
    Algorithm<DoubleSolution> ours =
        Optimizer.builder(Algorithms.named(algorithm), new Weights())
            .maxEvaluations(5000)
            .seed(1)
            .build();
    for (Algorithm<DoubleSolution> one : List.of(ga, ours)) {
      one.run();
      assertThat(one.result().variables().get(0))
          .isCloseTo(0.3, within(0.01))
          .isEqualTo(one.result().attributes().get("first"));
      assertThat(one.result().variables().get(1)).isCloseTo(0.7, within(0.01));
    }
  }
}
