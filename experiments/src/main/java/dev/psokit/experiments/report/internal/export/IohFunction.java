package dev.psokit.experiments.report.internal.export;

import dev.psokit.experiments.store.StoredProblem;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A problem's number and name in IOHanalyzer.
 *
 * @param name safe in a file's name
 */
public record IohFunction(String suite, int id, String name) {
  private static final Pattern BBOB = Pattern.compile("bbob-f([1-9]|1\\d|2[0-4])");
  private static final int FIRST_OTHER_ID = 101;
  private static final String[] BBOB_NAMES =
      """
      Sphere Ellipsoid Rastrigin BuecheRastrigin LinearSlope AttractiveSector StepEllipsoid
      Rosenbrock RosenbrockRotated EllipsoidRotated Discus BentCigar SharpRidge DifferentPowers
      RastriginRotated Weierstrass Schaffers10 Schaffers1000 GriewankRosenbrock Schwefel
      Gallagher101 Gallagher21 Katsuura LunacekBiRastrigin
      """
          .split("\\s", -1);

  /** BBOB's functions keep their numbers; others follow from their place in the study, from 0. */
  public static IohFunction of(StoredProblem problem, int place) {
    Matcher bbob = BBOB.matcher(problem.name());
    if (bbob.matches()) {
      int id = Integer.parseInt(bbob.group(1));
      return new IohFunction("BBOB", id, BBOB_NAMES[id - 1]);
    }
    String name = problem.tag().replaceFirst("D\\d+(V\\d+)?$", "");
    return new IohFunction("unknown_suite", FIRST_OTHER_ID + place, name);
  }

  String indexFile() {
    return "IOHprofiler_f" + id + "_" + name + ".json";
  }

  String dataFile(int dimension) {
    return "data_f" + id + "_" + name + "/IOHprofiler_f" + id + "_DIM" + dimension + ".dat";
  }
}
