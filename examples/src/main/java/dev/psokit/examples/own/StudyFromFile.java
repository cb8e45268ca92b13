package dev.psokit.examples.own;

import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyFile;
import dev.psokit.experiments.study.StudyResult;
import java.nio.file.Path;

/** Tries a study file with fewer runs than it asks for. */
public final class StudyFromFile {
  private StudyFromFile() {}

  static StudyResult run(Path file, Path folder) {
    Study study = StudyFile.read(file).runs(2).build();
    StudyResult result = study.run(folder);
    System.out.println(result.completed() + " runs made in " + folder);
    return result;
  }

  /** Takes the study file and the folder for its results. */
  public static void main(String[] arguments) {
    run(Path.of(arguments[0]), Path.of(arguments[1]));
  }
}
