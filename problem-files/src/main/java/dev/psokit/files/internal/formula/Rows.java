package dev.psokit.files.internal.formula;

import java.util.Arrays;

/**
 * The rows of a table for which a list has values.
 *
 * @param all how many rows the table has
 * @param kept their places from 0, in rising order. There is at least one.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared as a whole, and never changed.
public record Rows(int all, int[] kept) {
  boolean isComplete() {
    return kept.length == all;
  }

  /** Whether a row was left out before the last that was kept. */
  boolean hasGap() {
    return kept[kept.length - 1] >= kept.length;
  }

  boolean linesUpWith(Rows other) {
    return Arrays.equals(kept, other.kept);
  }

  /** The places as formulas count them, from 1. */
  double[] places() {
    return Arrays.stream(kept).mapToDouble(row -> row + 1).toArray();
  }
}
