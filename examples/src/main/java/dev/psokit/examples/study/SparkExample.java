package dev.psokit.examples.study;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyResult;
import dev.psokit.problems.ProblemFile;
import java.nio.file.Path;

/** Runs a study or a single run on Spark, which needs psokit-spark and Spark on the class path. */
public final class SparkExample {
  private SparkExample() {}

  /** Runs a small study on the given master. */
  public static StudyResult run(Path folder, String master) {
    Study study = Study.builder().algorithms("eopso", "clpso").problems("ackley").build();
    StudyResult result = study.runner(folder).spark(master).run();
    return result;
  }

  /** Solves a problem file, with each evaluation as a task. */
  public static Outcome solve(Path file, String master) {
    Outcome best =
        Auto.builder(ProblemFile.read(file).problem())
            .spark(master, file.toString(), 1)
            .maxEvaluations(1000)
            .solve();
    return best;
  }
}
