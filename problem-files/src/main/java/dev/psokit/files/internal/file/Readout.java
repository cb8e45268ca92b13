package dev.psokit.files.internal.file;

import dev.psokit.files.internal.formula.Node;
import dev.psokit.files.internal.formula.Tape;
import java.util.List;

/** Some nodes' values in a machine, which are copied out one after another. */
final class Readout {
  private final double[][] arrays;

  Readout(Tape.Machine machine, List<Node> nodes) {
    arrays = nodes.stream().map(machine::result).toArray(double[][]::new);
  }

  void copyTo(double[] target, int first) {
    int place = first;
    for (double[] values : arrays) {
      if (values.length == 1) {
        target[place] = values[0];
      } else {
        System.arraycopy(values, 0, target, place, values.length);
      }
      place += values.length;
    }
  }
}
