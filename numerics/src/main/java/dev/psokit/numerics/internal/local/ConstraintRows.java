package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A problem's constraints as rows c ≤ 0. An equality gives two: h − τ and −h − τ. */
final class ConstraintRows {
  private final List<Row> rows = new ArrayList<>();

  /** One side of a constraint; an inequality's band is infinite. */
  private record Row(int constraint, int sign, double tolerance, double band) {}

  ConstraintRows(Structure structure) {
    for (int i = 0; i < structure.constraints(); i++) {
      OptionalDouble tolerance = structure.tolerance(i);
      if (tolerance.isPresent()) {
        double half = tolerance.getAsDouble();
        rows.add(new Row(i, 1, half, 2 * half));
        rows.add(new Row(i, -1, half, 2 * half));
      } else {
        rows.add(new Row(i, 1, 0, Double.POSITIVE_INFINITY));
      }
    }
  }

  int count() {
    return rows.size();
  }

  /** A row's value, from outputs laid out as a point's are. NaN if it is not known. */
  double value(int row, double[] outputs) {
    return change(row, outputs) - rows.get(row).tolerance();
  }

  /** The change of a row's value, from the changes of the outputs. */
  double change(int row, double[] changes) {
    Row side = rows.get(row);
    return side.sign() * changes[1 + side.constraint()];
  }

  /** How far a row's value may fall below 0 before the other side of its equality is violated. */
  double band(int row) {
    return rows.get(row).band();
  }

  /** The sum of the violations that are known. */
  double violation(double[] outputs) {
    double sum = 0;
    for (int row = 0; row < count(); row++) {
      double value = value(row, outputs);
      sum += value > 0 && Double.isFinite(value) ? value : 0;
    }
    return sum;
  }

  /**
   * Whether a point lacks values but shows a violated row, as one does that breaks a requirement.
   */
  boolean forbid(Point point) {
    return !point.hasValues() && violation(point.outputs()) > 0;
  }
}
