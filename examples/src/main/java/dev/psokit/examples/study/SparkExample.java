package dev.psokit.examples.study;

import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyResult;
import java.nio.file.Path;

/** Runs a study on Spark, which needs psokit-spark and Spark on the class path. */
public final class SparkExample {
  private SparkExample() {}

  /** Runs a small study on the given master. */
  public static StudyResult run(Path folder, String master) {
    Study study = Study.builder().algorithms("eopso", "clpso").problems("ackley").build();
    StudyResult result = study.runner(folder).spark(master).run();
    return result;
  }
}
