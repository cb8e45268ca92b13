package dev.psokit.numerics.internal.space;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A run's box as the cube [0, 1]^n, in which one step size suits every variable. Variables whose
 * bounds are equal are left out, unless there are no others.
 */
public final class UnitCube {
  private final Search search;
  private final Box box;
  private final int[] free;
  private double[][] points = new double[0][];

  public UnitCube(Search search) {
    this.search = search;
    box = search.box();
    int[] wide = IntStream.range(0, box.dimension()).filter(j -> box.width(j) > 0).toArray();
    free = wide.length > 0 ? wide : new int[] {0};
  }

  public int dimension() {
    return free.length;
  }

  /** A uniform point of the cube. */
  public double[] draw() {
    double[] sample = new double[free.length];
    Arrays.setAll(sample, j -> search.random().nextDouble());
    return sample;
  }

  /** Evaluates the user's starting points and returns the best; without any, a uniform point. */
  public double[] start() {
    int count = search.pendingStartingPoints();
    if (count == 0) {
      return draw();
    }
    double[][] starts = new double[count][box.dimension()];
    double[] fitness = new double[count];
    search.evaluateAll(starts, count, fitness);
    return fromBox(starts[new Ranking(count).sort(fitness, count)[0]]);
  }

  /** A point of the box in the cube's coordinates. */
  public double[] fromBox(double[] point) {
    double[] sample = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      int j = free[i];
      sample[i] = box.width(j) > 0 ? clip((point[j] - box.lower(j)) / box.width(j)) : 0;
    }
    return sample;
  }

  /** Evaluates, as one batch, the point of the cube that is nearest to each sample. */
  public void evaluate(double[][] samples, double[] fitness) {
    if (points.length < samples.length) {
      points = new double[samples.length][box.dimension()];
    }
    for (int k = 0; k < samples.length; k++) {
      for (int i = 0; i < free.length; i++) {
        int j = free[i];
        double share = samples[k][i];
        points[k][j] = share >= 1 ? box.upper(j) : box.lower(j) + share * box.width(j);
      }
    }
    // The gate clamps each point, which also gives the fixed variables their values.
    search.evaluateAll(points, samples.length, fitness);
  }

  /** The nearest value within [0, 1]. */
  public static double clip(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
