package dev.psokit.auto.internal.portfolio;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** The run as the stages share it: it knows the best point of them all, and can cut their work. */
public final class TrackedSearch implements Search {
  private final Search search;
  private final double[] best;
  private double bestFitness = Double.POSITIVE_INFINITY;
  private long asked;
  private long limit = Long.MAX_VALUE;

  /** Unwinds the work of {@link #until}. */
  private static final class Cut extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Cut() {
      super(null, null, false, false);
    }
  }

  /** Follows this run, which must have evaluated nothing yet. */
  public TrackedSearch(Search search) {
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
    } finally {
      limit = Long.MAX_VALUE;
    }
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
    if (fitness < bestFitness) {
      bestFitness = fitness;
      System.arraycopy(point, 0, best, 0, best.length);
    }
  }

  @Override
  public Box box() {
    return search.box();
  }

  @Override
  public RandomStream random() {
    return search.random();
  }

  @Override
  public Structure structure() {
    return search.structure();
  }

  @Override
  public Noise noise() {
    return search.noise();
  }

  @Override
  public void noiseFound() {
    search.noiseFound();
  }

  @Override
  public void warn(String sentence) {
    search.warn(sentence);
  }

  @Override
  public void recommend(double[] point) {
    search.recommend(point);
  }

  @Override
  public boolean nextIteration() {
    return search.nextIteration();
  }

  @Override
  public long iteration() {
    return search.iteration();
  }

  @Override
  public double progress() {
    return search.progress();
  }

  @Override
  public double completedProgress() {
    return search.completedProgress();
  }

  @Override
  public long evaluations() {
    return search.evaluations();
  }

  @Override
  public OptionalLong maxEvaluations() {
    return search.maxEvaluations();
  }

  @Override
  public OptionalLong maxIterations() {
    return search.maxIterations();
  }

  @Override
  public int pendingStartingPoints() {
    return search.pendingStartingPoints();
  }

  @Override
  public boolean constrained() {
    return search.constrained();
  }

  @Override
  public Counter counter(String name) {
    return search.counter(name);
  }

  @Override
  public void watchPopulation(Supplier<List<double[]>> positions) {
    search.watchPopulation(positions);
  }
}
