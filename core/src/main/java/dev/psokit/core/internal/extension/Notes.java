package dev.psokit.core.internal.extension;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * What a problem said of a point, beside its value and its constraints.
 *
 * @param solution the solution that a jMetal problem evaluated; absent in a journal's evaluation
 * @param repaired the variables as the problem left them, if it changed any
 * @param violation what the problem's verdict adds to the violation of its declared constraints
 * @param attributed whether the solution has attributes
 * @param outputs a program's named outputs, in their order; a single number is a list of one
 */
@SuppressWarnings({"ArrayRecordComponent", "serial"}) // Never compared, and never changed.
public record Notes(
    @Nullable Solution<?> solution,
    double @Nullable [] repaired,
    double violation,
    boolean attributed,
    Map<String, double[]> outputs)
    implements Serializable {
  /** Of a problem that has nothing to add. */
  public static final Notes NONE = ofOutputs(Map.of());

  /** The notes of a program. The map and its arrays are kept, and must not change. */
  public static Notes ofOutputs(Map<String, double[]> outputs) {
    return new Notes(null, null, 0, false, outputs);
  }

  /** An objective that has more to say than its numbers. */
  public interface Source {
    /** The notes on the last evaluation, or {@link #NONE} if that failed. */
    Notes notes();
  }
}
