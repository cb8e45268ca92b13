package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Search;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out which outputs are noisy, by evaluating a point more than once. */
public final class NoiseTest {
  /** A smaller spread, relative to the largest size seen, is put down to the order of sums. */
  private static final double ROUNDING = 1e-12;

  private final Search search;
  private final double[] sizes;
  private final boolean[] noisy;
  private @Nullable Point last;

  public NoiseTest(Search search) {
    this.search = search;
    sizes = new double[1 + search.structure().constraints()];
    noisy = new boolean[sizes.length];
  }

  /**
   * Evaluates a position so many times, and returns the last result. They are not one batch, as
   * fresh copies of a program with a fixed seed would agree.
   */
  Point repeat(double[] position, int times) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      points.add(Point.evaluate(search, position));
    }
    for (int o = 0; o < sizes.length; o++) {
      int output = o;
      var values =
          points.stream()
              .mapToDouble(point -> point.outputs()[output])
              .filter(Double::isFinite)
              .summaryStatistics();
      if (values.getCount() > 0) {
        sizes[o] = Math.max(sizes[o], Math.max(-values.getMin(), values.getMax()));
        noisy[o] |= values.getMax() - values.getMin() > ROUNDING * sizes[o];
      }
    }
    last = points.get(times - 1);
    return last;
  }

  /** The last result that it has got, if any. */
  @Nullable Point last() {
    return last;
  }

  /** Evaluates a position so many times, and says whether any output has ever varied. */
  public boolean findsNoise(double[] position, int times) {
    repeat(position, times);
    for (boolean varied : noisy) {
      if (varied) {
        return true;
      }
    }
    return false;
  }

  /** Whether an output has varied: 0 is the objective, and the constraints follow. */
  boolean isNoisy(int output) {
    return output < noisy.length && noisy[output];
  }
}
