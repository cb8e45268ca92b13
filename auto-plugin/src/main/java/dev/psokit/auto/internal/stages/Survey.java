package dev.psokit.auto.internal.stages;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.stream.IntStream;

/** Asks, with at most 17 evaluations, whether many pairs of variables do not interact. */
final class Survey {
  /** Two effects add up if their sum is right to within this share. */
  static final double ADDITIVE_TOLERANCE = 1e-6;

  private static final int MOST_VARIABLES = 8;
  private static final double LEAST_FREE_SHARE = 0.25;

  private Survey() {}

  /** Whether the effects of two variables add up, for a quarter of some random pairs. */
  static boolean findsSeparable(UnitCube cube, RandomStream random) {
    if (cube.dimension() == 1) {
      return true;
    }
    int count = Math.min(cube.dimension(), MOST_VARIABLES);
    int[] ring = IntStream.range(0, cube.dimension()).toArray();
    random.sample(ring, 0, ring.length, count);
    double[] base = cube.draw();
    double[] other = cube.draw();
    double[][] points = new double[2 * count + 1][];
    points[2 * count] = base;
    for (int i = 0; i < count; i++) {
      int next = ring[(i + 1) % count];
      points[i] = base.clone();
      points[i][ring[i]] = other[ring[i]];
      points[count + i] = points[i].clone();
      points[count + i][next] = other[next];
    }
    double[] values = new double[points.length];
    cube.evaluate(points, values);
    int free = 0;
    for (int i = 0; i < count; i++) {
      double first = values[i] - values[2 * count];
      double second = values[(i + 1) % count] - values[2 * count];
      double both = values[count + i] - values[2 * count];
      double smaller = Math.min(Math.abs(first), Math.abs(second));
      if (Math.abs(both - first - second) < ADDITIVE_TOLERANCE * smaller) {
        free++;
      }
    }
    return free >= LEAST_FREE_SHARE * count;
  }
}
