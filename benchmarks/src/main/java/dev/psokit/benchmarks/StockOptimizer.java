package dev.psokit.benchmarks;

import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2011;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** jMetal's own optimisers as they come, with no gate around them. */
public enum StockOptimizer {
  DE,
  SPSO_2007,
  SPSO_2011;

  private static final int SWARM = 40;
  private static final int INFORMED = 3;

  /** Returns the best value after this many evaluations, a multiple of 200. */
  double run(DoubleProblem problem, int evaluations) {
    SolutionListEvaluator<DoubleSolution> evaluator = new SequentialSolutionListEvaluator<>();
    Algorithm<DoubleSolution> algorithm =
        switch (this) {
          case DE ->
              new DifferentialEvolutionBuilder(problem).setMaxEvaluations(evaluations).build();
          case SPSO_2007 ->
              new StandardPSO2007(problem, SWARM, evaluations / SWARM, INFORMED, evaluator);
          case SPSO_2011 ->
              new StandardPSO2011(problem, SWARM, evaluations / SWARM, INFORMED, evaluator);
        };
    algorithm.run();
    return algorithm.result().objectives()[0];
  }
}
