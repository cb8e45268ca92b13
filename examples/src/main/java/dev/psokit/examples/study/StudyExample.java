package dev.psokit.examples.study;

import dev.psokit.experiments.Budget;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyResult;
import java.nio.file.Path;

/** Runs a study into the folder that its argument names, and reads the runs back. */
public final class StudyExample {
  private StudyExample() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    Study study =
        Study.builder()
            .algorithms("clpso", "jmetal-de")
            .algorithm(AlgorithmEntry.of("eopso").label("EOPSO").sweep("jumping-rate", 0.1, 0.3))
            .problems("rastrigin", "ackley")
            .shifted(true)
            .dimensions(10)
            .runs(7)
            .budget(Budget.evaluationsPerVariable(500))
            .build();
    StudyResult result = study.run(folder);
    result.failures().forEach(System.err::println);
    System.out.print(Report.of(folder).write().summary());

    StudyFolder stored = StudyFolder.open(folder);
    StoredAlgorithm algorithm = stored.algorithms().get(0);
    StoredProblem problem = stored.problems().get(0);
    for (StoredRun run : stored.runs(algorithm, problem)) {
      System.out.println(run.seed() + ": " + run.bestValue());
    }
  }
}
