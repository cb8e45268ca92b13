package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.plugin.RandomStream;
import java.util.Collections;
import java.util.List;
import org.uma.jmetal.solution.AbstractSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** A solution that, unlike jMetal's default one, does not draw from the global generator. */
@SuppressWarnings("serial")
final class SeededSolution extends AbstractSolution<Double> implements DoubleSolution {
  private final List<Bounds<Double>> bounds;

  /** A uniform point within the bounds. */
  SeededSolution(List<Bounds<Double>> bounds, RandomStream random) {
    this(bounds);
    for (int j = 0; j < bounds.size(); j++) {
      variables()
          .set(j, random.nextDouble(bounds.get(j).getLowerBound(), bounds.get(j).getUpperBound()));
    }
  }

  private SeededSolution(List<Bounds<Double>> bounds) {
    super(bounds.size(), 1);
    this.bounds = bounds;
  }

  @Override
  public Bounds<Double> getBounds(int index) {
    return bounds.get(index);
  }

  @Override
  public SeededSolution copy() {
    SeededSolution copy = new SeededSolution(bounds);
    Collections.copy(copy.variables(), variables());
    copy.objectives()[0] = objectives()[0];
    copy.attributes().putAll(attributes());
    return copy;
  }
}
