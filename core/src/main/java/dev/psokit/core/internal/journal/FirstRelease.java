package dev.psokit.core.internal.journal;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.extension.Corrected;
import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import java.util.Arrays;
import java.util.Map;

/** All that is special about the lines that release 0.1.0 wrote, which stand before any chapter. */
final class FirstRelease {
  static final String VERSION = "1";
  static final String NAME = "PSOKit 0.1.0";

  /** It did not name the algorithm, and every algorithm had revision 1. */
  static final Author AUTHOR = new Author("", 1, "", Author.BUDGET, 1, "");

  static final String MISREAD =
      NAME + " wrote it, and read the problem wrongly (see the changelog)";

  private FirstRelease() {}

  /** The definition that it took the problem's fingerprint from. */
  static String definition(ArrayProblem problem) {
    return problem instanceof Corrected file ? file.firstDefinition() : problem.definition();
  }

  /** It did not note whether a solution had attributes, so any of its lines may have had some. */
  static Evaluation completed(Evaluation line) {
    line.note(new Notes(null, null, 0, true, Map.of()));
    return line;
  }

  /**
   * Whether one of its evaluations comes out the same now. It missed a jMetal problem's repairs and
   * verdicts on feasibility, and got a few values of formulas wrong.
   */
  static boolean stillHolds(ArrayProblem problem, Evaluation stored) {
    boolean corrected = !definition(problem).equals(problem.definition());
    if (!corrected && !(problem instanceof BoxedProblem)) {
      return true;
    }
    Evaluation again = new Evaluation(0, stored.point(), stored.constraints().length, false);
    try (Objective objective = problem.newObjective()) {
      again.make(problem, objective, 0);
    }
    again.discardRemains();
    return again.failure() != null
        || (Arrays.equals(again.resultPoint(), stored.point())
            && (again.violation() == 0) == (stored.violation() == 0)
            && !(corrected && stored.differsFrom(again)));
  }
}
