package dev.psokit.examples.study;

import dev.psokit.eopso.Eopso;
import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.singleobjective.Sphere;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Puts EOPSO into a stock jMetal experiment, under the folder that its argument names. */
public final class StockExperimentExample {
  private static final int RUNS = 3;

  private StockExperimentExample() {}

  public static void main(String[] arguments) {
    DoubleProblem sphere = new Sphere(10);
    ExperimentProblem<DoubleSolution> problem = new ExperimentProblem<>(sphere);
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> algorithms = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      var eopso = Eopso.builder(sphere).maxEvaluations(20_000).seed(run).build().asListAlgorithm();
      algorithms.add(new ExperimentAlgorithm<>(eopso, "EOPSO", problem, run));
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("Stock")
            .setAlgorithmList(algorithms)
            .setProblemList(List.of(problem))
            .setExperimentBaseDirectory(arguments[0])
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setIndependentRuns(RUNS)
            .build();
    new ExecuteAlgorithms<>(experiment).run();
  }
}
