package dev.psokit.spark.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Cuts the runs into tasks. A run goes alone until its algorithm has been timed on its problem, and
 * then with as many neighbours as take about a second, which is what a lost task can cost.
 */
final class BatchCutter {
  private static final double SECONDS = 1;
  private static final int MOST_RUNS = 200;

  private final int runs;
  private final IntFunction<Object> kinds;
  private final Map<Object, Double> seconds = new HashMap<>();
  private int next;

  /** Runs of equal kinds take about the same time. */
  BatchCutter(int runs, IntFunction<Object> kinds) {
    this.runs = runs;
    this.kinds = kinds;
  }

  /** Notes how long a run took. */
  void timed(int run, double taken) {
    seconds.merge(kinds.apply(run), taken, (earlier, latest) -> (earlier + latest) / 2);
  }

  /** Up to one batch for each core, as the indices of their runs; none when all are taken. */
  List<List<Integer>> take(int cores) {
    // Batches shrink towards the end, so that no core is left waiting for another.
    int most = Math.min(MOST_RUNS, (runs - next) / (2 * cores));
    List<List<Integer>> batches = new ArrayList<>();
    while (batches.size() < cores && next < runs) {
      double total = estimate(next);
      List<Integer> batch = new ArrayList<>(List.of(next++));
      while (batch.size() < most && total + estimate(next) <= SECONDS) {
        total += estimate(next);
        batch.add(next++);
      }
      batches.add(batch);
    }
    return batches;
  }

  private double estimate(int index) {
    return seconds.getOrDefault(kinds.apply(index), Double.POSITIVE_INFINITY);
  }
}
