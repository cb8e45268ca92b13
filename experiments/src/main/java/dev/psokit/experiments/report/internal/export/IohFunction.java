package dev.psokit.experiments.report.internal.export;

import dev.psokit.core.internal.Digest;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.internal.ProblemRecord;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A problem's number and name in IOHanalyzer.
 *
 * @param name safe in a file's name
 */
record IohFunction(int id, String name) {

  private static final List<String> BBOB =
      IntStream.rangeClosed(1, 24).mapToObj(number -> "bbob-f" + number).toList();
  private static final int FIRST_OTHER_ID = 1_000_000;
  private static final int OTHER_IDS = 9_000_000;
  private static final String[] BBOB_NAMES =
      """
      Sphere Ellipsoid Rastrigin BuecheRastrigin LinearSlope AttractiveSector StepEllipsoid
      Rosenbrock RosenbrockRotated EllipsoidRotated Discus BentCigar SharpRidge DifferentPowers
      RastriginRotated Weierstrass Schaffers10 Schaffers1000 GriewankRosenbrock Schwefel
      Gallagher101 Gallagher21 Katsuura LunacekBiRastrigin
      """
          .split("\\s", -1);

  /**
   * BBOB's functions keep their numbers. That of another follows from what it is, so that it is the
   * same in every study, unless it is taken in this one.
   */
  static IohFunction of(StoredProblem problem, Set<Integer> taken) {
    if (isBbob(problem)) {
      int index = BBOB.indexOf(problem.name());
      return new IohFunction(index + 1, BBOB_NAMES[index]);
    }
    int id = FIRST_OTHER_ID + Integer.parseInt(Digest.of(identity(problem), 3), 16) % OTHER_IDS;
    while (!taken.add(id)) {
      id++;
    }
    return new IohFunction(id, problem.tag().replaceFirst("D\\d+(V\\d+)?$", ""));
  }

  /** The name of a file or a Java object says little, so its definition counts too. */
  private static String identity(StoredProblem problem) {
    boolean generated = problem.caveat().isPresent();
    Object definition =
        problem instanceof ProblemRecord stored && !stored.foundByName() ? stored.statement() : "";
    return List.of(problem.name(), problem.revision(), generated, definition).toString();
  }

  static boolean isBbob(StoredProblem problem) {
    return BBOB.contains(problem.name());
  }

  /** The same function with its sign changed. */
  IohFunction negated() {
    return new IohFunction(id, name + "Negated");
  }

  String indexFile() {
    return "IOHprofiler_f" + id + "_" + name + ".json";
  }

  String dataFile(int dimension) {
    return "data_f" + id + "_" + name + "/IOHprofiler_f" + id + "_DIM" + dimension + ".dat";
  }
}
