package dev.psokit.numerics.internal.space;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Ranking;
import java.util.Arrays;
import java.util.List;

/**
 * A run's box as the cube [0, 1]^n, in which one step size suits every variable. Variables whose
 * bounds are equal are left out. If there are no others, the cube has one coordinate of no effect.
 */
public final class UnitCube {
  /** The most coordinates that one batch should hold, which bounds the memory of a run. */
  public static final int LARGEST_BATCH = 1_000_000;

  private final Search search;
  private final Box box;
  private final FreeVariables free;
  private final double[] lower;
  private final double[] widths;
  private final double[] part;
  private final double[][] single = new double[1][];
  private final double[] singleFitness = new double[1];
  private double[][] points = new double[0][];
  private int evaluated;

  /** The cube of this run. */
  public UnitCube(Search search) {
    this.search = search;
    box = search.box();
    free = new FreeVariables(box);
    part = new double[Math.max(1, free.count())];
    lower = new double[part.length];
    widths = new double[part.length];
    for (int i = 0; i < free.count(); i++) {
      int j = free.coordinate(i);
      lower[i] = box.lower(j);
      // Rounded up where needed, so that 1 reaches the upper bound; the run clamps what is beyond.
      widths[i] = lower[i] + box.width(j) < box.upper(j) ? Math.nextUp(box.width(j)) : box.width(j);
    }
  }

  /** The number of its coordinates, at least 1. */
  public int dimension() {
    return part.length;
  }

  /** The most points that one batch should hold. */
  public int largestBatch() {
    return Math.max(1, LARGEST_BATCH / box.dimension());
  }

  /** A uniform point of the cube. */
  public double[] draw() {
    double[] sample = new double[part.length];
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
    double[] sample = new double[part.length];
    free.gather(point, sample);
    for (int i = 0; i < free.count(); i++) {
      sample[i] = clip((sample[i] - lower[i]) / box.width(free.coordinate(i)));
    }
    return sample;
  }

  /** The point of the box that is nearest to a sample. */
  public double[] toBox(double[] sample) {
    double[] point = new double[box.dimension()];
    place(sample, point);
    box.clamp(point);
    return point;
  }

  /**
   * The shortest step in one coordinate whose effect can be measured; 0 unless a program rounds.
   */
  public double resolution(int i, double share) {
    return free.count() == 0
        ? 0
        : search.structure().resolution(free.coordinate(i), lower[i] + share * widths[i])
            / widths[i];
  }

  /** One coordinate of a sample as a program sees it, which may round it. */
  public double seen(int i, double share) {
    return resolution(i, share) == 0
        ? share
        : (search.structure().move(free.coordinate(i), lower[i] + share * widths[i], 0) - lower[i])
            / widths[i];
  }

  /** Evaluates the point of the cube that is nearest to a sample. */
  public double evaluate(double[] sample) {
    single[0] = sample;
    evaluate(single, singleFitness);
    return singleFitness[0];
  }

  /** Evaluates, as one batch, the point of the cube that is nearest to each sample. */
  public void evaluate(double[][] samples, double[] fitness) {
    evaluate(samples, samples.length, fitness);
  }

  /** As {@link #evaluate(double[][], double[])}, for the first so many samples. */
  public void evaluate(double[][] samples, int count, double[] fitness) {
    if (points.length < count) {
      points = new double[count][box.dimension()];
    }
    for (int k = 0; k < count; k++) {
      place(samples[k], points[k]);
    }
    evaluated = count;
    // The run clamps each point, which also gives the fixed variables their values.
    search.evaluateAll(points, count, fitness);
  }

  /** The points of the box that were evaluated last. They are not copies. */
  public List<double[]> lastBatch() {
    return Arrays.asList(points).subList(0, evaluated);
  }

  private void place(double[] sample, double[] point) {
    boolean allFree = free.count() == point.length;
    double[] scaled = allFree ? point : part;
    for (int i = 0; i < lower.length; i++) {
      scaled[i] = lower[i] + sample[i] * widths[i];
    }
    if (!allFree) {
      free.scatter(part, point);
    }
  }

  /** The nearest value within [0, 1]. */
  public static double clip(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
