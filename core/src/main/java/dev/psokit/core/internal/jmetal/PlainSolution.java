package dev.psokit.core.internal.jmetal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * jMetal's default solution over a primitive array. It is made several times as fast, and draws
 * nothing from jMetal's global generator.
 */
final class PlainSolution extends DefaultDoubleSolution {
  private static final long serialVersionUID = 1L;

  private final Values values;

  /** A solution that takes the array for its own. */
  PlainSolution(List<Bounds<Double>> bounds, double[] point, int constraintCount) {
    super(List.of(), 1, constraintCount);
    this.bounds = bounds;
    this.values = new Values(point);
  }

  /** The variables themselves. */
  double[] point() {
    return values.point;
  }

  @Override
  public List<Double> variables() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DefaultDoubleSolution solution && values.equals(solution.variables());
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return copy().toString();
  }

  private static final class Values extends AbstractList<Double>
      implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;

    private double[] point;

    Values(double[] point) {
      this.point = point;
    }

    @Override
    public Double get(int index) {
      return point[index];
    }

    @Override
    public Double set(int index, Double value) {
      double before = point[index];
      point[index] = value;
      return before;
    }

    // Some problems repair by clearing the list and filling it again.
    @Override
    public void add(int index, Double value) {
      point = Arrays.copyOf(point, point.length + 1);
      System.arraycopy(point, index, point, index + 1, point.length - 1 - index);
      point[index] = value;
    }

    @Override
    public Double remove(int index) {
      double before = point[index];
      System.arraycopy(point, index + 1, point, index, point.length - 1 - index);
      point = Arrays.copyOf(point, point.length - 1);
      return before;
    }

    @Override
    public int size() {
      return point.length;
    }
  }
}
