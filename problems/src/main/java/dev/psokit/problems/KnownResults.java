package dev.psokit.problems;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.files.internal.file.KnownTable;
import java.nio.file.Path;
import java.util.List;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Reads results that were found elsewhere from a table, as {@code psokit run --known} does.
 *
 * <pre>{@code
 * Auto.builder(problem).knownSolutions(KnownResults.read(Path.of("done.csv"), problem)).solve();
 * }</pre>
 */
public final class KnownResults {
  private KnownResults() {}

  /**
   * One evaluated solution for each row. The table has a column for each variable, one named {@code
   * value}, and {@code g1}, {@code g2} and so on for constraints that are not formulas. For a
   * program with named outputs it has a column for each of those instead.
   *
   * @throws InvalidInputException naming the line of a bad row
   */
  public static List<DoubleSolution> read(Path file, Problem<?> problem) {
    return KnownTable.read(file, BoxedProblem.of(problem));
  }
}
