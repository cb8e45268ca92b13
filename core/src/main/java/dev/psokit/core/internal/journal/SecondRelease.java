package dev.psokit.core.internal.journal;

import dev.psokit.core.internal.extension.Corrected;
import dev.psokit.core.problem.ArrayProblem;
import java.util.List;

/** All that is special about the journals that release 0.2.0 wrote or went on with. */
final class SecondRelease {
  static final String VERSION = "2";

  /**
   * No one line shows whether this mattered, as a point that was taken for infeasible may be the
   * best.
   */
  static final String MISREAD =
      "an earlier release wrote it, and compared sums of decimals wrongly (see the changelog)";

  private SecondRelease() {}

  /** The definition that it took the problem's fingerprint from. */
  static String definition(ArrayProblem problem) {
    return problem instanceof Corrected file ? file.secondDefinition() : problem.definition();
  }

  /** Whether a journal of this version may hold values of the problem that were corrected later. */
  static boolean misread(String version, ArrayProblem problem) {
    return List.of(FirstRelease.VERSION, VERSION).contains(version)
        && !definition(problem).equals(problem.definition());
  }
}
