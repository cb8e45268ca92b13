package dev.psokit.experiments.bias.internal;

import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyBuilder;
import java.util.List;

/** The fixed protocol: seven functions, each with its optimum in four places. */
public final class BiasStudy {
  public static final int RUNS = 20;
  public static final int DIMENSION = 30;
  public static final Budget BUDGET = Budget.evaluations(30_000);

  /** Schwefel is left out: moving its optimum changes which of its basins lie in the box. */
  public static final List<String> FUNCTIONS =
      List.of("sphere", "quadric", "rosenbrock", "ackley", "griewank", "weierstrass", "rastrigin");

  private BiasStudy() {}

  /** The study that {@link Finding#in} reads. */
  public static Study of(List<AlgorithmEntry> algorithms, int runs) {
    StudyBuilder study = Study.builder().dimensions(DIMENSION).budget(BUDGET).runs(runs);
    algorithms.forEach(study::algorithm);
    for (String function : FUNCTIONS) {
      for (OptimumPlace placement : OptimumPlace.values()) {
        study.problems(placement.of(function));
      }
    }
    return study.build();
  }
}
