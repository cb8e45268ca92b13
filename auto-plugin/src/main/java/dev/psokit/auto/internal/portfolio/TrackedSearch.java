package dev.psokit.auto.internal.portfolio;

import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;

/** The run as the stages share it: it knows the best point of them all, and can cut their work. */
public final class TrackedSearch extends ForwardingSearch {
  private final Search search;
  private final double[] best;
  private double bestFitness = Double.POSITIVE_INFINITY;
  private long asked;
  private long limit = Long.MAX_VALUE;
  private boolean wasCut;

  /** Unwinds the work of {@link #until}. */
  private static final class Cut extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Cut() {
      super(null, null, false, false);
    }
  }

  /** Follows this run, which must have evaluated nothing yet. */
  public TrackedSearch(Search search) {
    super(search);
    this.search = search;
    best = new double[search.box().dimension()];
  }

  /** A copy of the best point so far, in the box. */
  public double[] best() {
    return best.clone();
  }

  /** Its fitness; infinite before the first evaluation. */
  public double bestFitness() {
    return bestFitness;
  }

  /** The points asked for so far. Unlike {@link #evaluations()} it counts free repeats. */
  public long asked() {
    return asked;
  }

  /** Does some work, but abandons it rather than let the run pass so many evaluations. */
  public void until(long evaluations, Runnable work) {
    limit = evaluations;
    try {
      work.run();
    } catch (Cut expected) {
      // The caller goes on from the best point.
      wasCut = true;
    } finally {
      limit = Long.MAX_VALUE;
    }
  }

  /** Whether work has been abandoned, so that the plan has begun to end the run. */
  public boolean wasCut() {
    return wasCut;
  }

  @Override
  public double evaluate(double[] point) {
    allowed(1);
    double fitness = search.evaluate(point);
    offer(point, fitness);
    return fitness;
  }

  @Override
  public void evaluateAll(double[][] points, int count, double[] fitness) {
    int allowed = allowed(count);
    search.evaluateAll(points, allowed, fitness);
    for (int k = 0; k < allowed; k++) {
      offer(points[k], fitness[k]);
    }
    for (int k = allowed; k < count; k++) {
      fitness[k] = evaluate(points[k]);
    }
  }

  @Override
  public void evaluateAll(double[][] points, int count, Response[] responses) {
    int allowed = allowed(count);
    search.evaluateAll(points, allowed, responses);
    for (int k = 0; k < allowed; k++) {
      offer(points[k], responses[k].fitness());
    }
    for (int k = allowed; k < count; k++) {
      evaluateAll(new double[][] {points[k]}, 1, new Response[] {responses[k]});
    }
  }

  /**
   * How many of these points surely fit before the limit. More may, as a point that breaks a
   * requirement or repeats one of a grid is free, so the callers try the rest one by one.
   */
  private int allowed(int count) {
    long left = limit - search.evaluations();
    if (left <= 0) {
      throw new Cut();
    }
    return (int) Math.min(count, left);
  }

  private void offer(double[] point, double fitness) {
    asked++;
    adopt(point, fitness);
  }

  /** Takes note of a point of the box that was evaluated elsewhere in the run. */
  public void adopt(double[] point, double fitness) {
    if (fitness < bestFitness) {
      bestFitness = fitness;
      System.arraycopy(point, 0, best, 0, best.length);
    }
  }
}
