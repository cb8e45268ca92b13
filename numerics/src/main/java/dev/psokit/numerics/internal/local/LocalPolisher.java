package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.extension.Polisher;
import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.Search;

/**
 * Ends any algorithm with local runs, for as long as they improve. Under noise differences of the
 * objective mean nothing, so it only moves the point onto the constraints.
 */
public final class LocalPolisher implements Polisher {
  @Override
  public void polish(Search search, double[] start) {
    if (search.noise() == Noise.PRESENT) {
      search.recommend(new Projection(search).nearest(start));
    } else {
      LocalSolver solver = new LocalSolver(search);
      solver.review(solver.refine(start, Double.POSITIVE_INFINITY));
    }
  }
}
