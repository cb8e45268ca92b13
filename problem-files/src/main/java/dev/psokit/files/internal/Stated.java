package dev.psokit.files.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A problem as its file states it, for the page of a run. */
public interface Stated {
  /** Each of the problem's constraints as it was written, in their order. */
  List<String> constraintTexts();

  /**
   * The two sides of each equation of the file's {@code fit}, at a point with these outputs of its
   * program. There are none if it has no fit, or if an output is absent.
   */
  List<Fit> fits(double[] point, Map<String, double[]> outputs);

  /**
   * The fitted side of an equation, from 0, at other values of its column. Empty unless it uses one
   * column, row by row, and no other list.
   */
  Optional<double[]> curve(int equation, double[] point, double[] column);

  /**
   * A fit, row by row. A residual is the measured less the fitted value.
   *
   * @param measuredName the text of the side without variables, or else of the left side
   * @param columns the data that the fitted side uses, by name; for a program, the times or the
   *     rows
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Fit(
      String measuredName, double[] measured, double[] fitted, Map<String, double[]> columns) {}
}
