package dev.psokit.auto.internal.wide;

import dev.psokit.auto.internal.portfolio.ForwardingSearch;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;

/** A view of a wide run for a plan that waits for each of its batches. */
abstract class BatchSearch extends ForwardingSearch {
  BatchSearch(Search search) {
    super(search);
  }

  /** Returns once the batch is complete. */
  abstract void await(Batch batch);

  @Override
  public final double evaluate(double[] point) {
    double[] fitness = new double[1];
    evaluateAll(new double[][] {point}, 1, fitness);
    return fitness[0];
  }

  @Override
  public final void evaluateAll(double[][] points, int count, double[] fitness) {
    await(new Batch(points, count, (response, i) -> fitness[i] = response.fitness()));
  }

  @Override
  public final void evaluateAll(double[][] points, int count, Response[] responses) {
    await(new Batch(points, count, (response, i) -> copy(response, responses[i])));
  }

  @SuppressWarnings("deprecation") // This class stands in for the run, which fills responses.
  private static void copy(Response from, Response to) {
    to.set(from.fitness(), from.objective());
    System.arraycopy(from.constraints(), 0, to.constraints(), 0, to.constraints().length);
    System.arraycopy(from.residuals(), 0, to.residuals(), 0, to.residuals().length);
  }
}
