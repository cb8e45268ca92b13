package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An endless series of small Latin hypercubes in the unit cube. */
final class Design {
  /** The first hypercubes keep this far from the bounds, as the whole range scored less. */
  private static final double MARGIN = 0.1;

  /** After so many, the inside may have nothing to offer, and the whole range is used. */
  private static final int INNER_HYPERCUBES = 3;

  /** Next to a start, a hypercube's points are pulled towards it by factors from 1 down to this. */
  private static final double LEAN = 0.05;

  /** So many hypercubes may lean, each closer than the last. Further ones search everywhere. */
  private static final int MOST_LEANING = 3;

  private final int dimension;
  private final Queue<double[]> waiting = new ArrayDeque<>();
  private int hypercubes;
  private int leaning;
  private double @Nullable [] start;

  Design(int dimension) {
    this.dimension = dimension;
  }

  /** The points of one hypercube. Larger designs scored less. */
  int size() {
    return Surrogate.FEWEST_POINTS + dimension / 2;
  }

  /** Pulls the next hypercube towards a point that may be far better than most of the box. */
  void leanTowards(double[] point) {
    start = leaning < MOST_LEANING ? point : null;
  }

  double[] next(RandomStream random) {
    if (waiting.isEmpty()) {
      double margin = hypercubes++ < INNER_HYPERCUBES ? MARGIN : 0;
      double[][] points = new double[size()][dimension];
      int[] strata = IntStream.range(0, size()).toArray();
      for (int j = 0; j < dimension; j++) {
        random.sample(strata, 0, size(), size());
        for (int i = 0; i < size(); i++) {
          points[i][j] = margin + (1 - 2 * margin) * (strata[i] + random.nextDouble()) / size();
        }
      }
      for (int i = 0; start != null && i < size(); i++) {
        double[] offset = Sample.offset(points[i], start);
        points[i] = start.clone();
        Vectors.add(points[i], Math.pow(LEAN, leaning + i / (size() - 1.0)), offset);
      }
      leaning += start == null ? 0 : 1;
      start = null;
      Collections.addAll(waiting, points);
    }
    return waiting.remove();
  }
}
