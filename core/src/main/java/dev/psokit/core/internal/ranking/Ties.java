package dev.psokit.core.internal.ranking;

import dev.psokit.core.plugin.Search;
import java.util.ArrayList;
import java.util.List;

/** A sample of the feasible points whose value agrees with the best one to six digits. */
final class Ties {
  /** A swarm gets this close to a plateau's level while it is still spread over the plateau. */
  private static final double SAME = 1e-6;

  /** Where the values have a large offset, six digits can be all that the run has gained. */
  private static final double SHARE_OF_GAIN = 1e-3;

  /** Later ties are kept ever more rarely, so that a converged run spends nothing on them. */
  private static final int THINNING = 16;

  private static final int MOST_NUMBERS = 1_000_000;

  private final List<double[]> points = new ArrayList<>();
  private double first = Double.NaN;
  private int kept;
  private long seen;
  private long next;
  private double floor = Double.POSITIVE_INFINITY;
  private double ceiling = Search.FEASIBLE_LIMIT;

  void offer(double[] point, double fitness) {
    if (fitness > ceiling) {
      return;
    }
    if (fitness < floor) {
      first = Double.isNaN(first) ? fitness : first;
      double margin = Math.min(SAME * Math.abs(fitness), SHARE_OF_GAIN * (first - fitness));
      floor = fitness - margin;
      ceiling = fitness + margin;
      kept = 0;
      seen = 0;
      next = 0;
    } else if (seen++ == next && (long) kept * point.length < MOST_NUMBERS) {
      next += 1 + next / THINNING;
      if (kept == points.size()) {
        points.add(new double[point.length]);
      }
      System.arraycopy(point, 0, points.get(kept++), 0, point.length);
    }
  }

  List<double[]> points() {
    return points.subList(0, kept);
  }
}
