package dev.psokit.auto.internal.stages;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure;
import dev.psokit.core.plugin.Structure.Kind;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The points of the box at which local runs begin. */
final class Starts {
  private static final double REDRAW_CHANCE = 0.2;
  private static final int SMALLER_DECADES = 4;

  /** The farthest that a wide variable's coordinate is drawn from its centre. */
  private static final double WIDE_REACH = 30;

  private final Box box;
  private final Structure structure;
  private final RandomStream random;
  private final double[] centre;
  private final int[] free;

  /** Wide variables are drawn around the centre: the user's start, or else 0. */
  Starts(Search search, double[] centre) {
    box = search.box();
    structure = search.structure();
    random = search.random();
    this.centre = centre;
    free = IntStream.range(0, box.dimension()).filter(j -> box.width(j) > 0).toArray();
  }

  /** A uniform point, apart from its wide variables. */
  double[] fresh() {
    double reach = reach();
    double[] point = new double[box.dimension()];
    Arrays.setAll(point, j -> draw(j, reach));
    return point;
  }

  /** A copy of a uniform point, with its wide variables drawn close to their centres. */
  double[] tamed(double[] uniform) {
    double[] point = uniform.clone();
    Arrays.setAll(point, j -> structure.kind(j) == Kind.WIDE ? draw(j, 1) : point[j]);
    return point;
  }

  /**
   * A fresh point whose real variables are up to 10,000 times nearer to 0, as a fit's parameters
   * are often far smaller than their bounds.
   */
  double[] small() {
    double[] point = fresh();
    for (int j : free) {
      if (structure.kind(j) == Kind.REAL) {
        double origin = Math.max(box.lower(j), Math.min(box.upper(j), 0));
        point[j] =
            origin + (point[j] - origin) * Math.pow(10, -SMALLER_DECADES * random.nextDouble());
      }
    }
    return point;
  }

  /** A copy of a point with one variable drawn anew, and each other by chance. */
  double[] near(double[] best) {
    double reach = reach();
    double[] point = best.clone();
    int certain = random.nextInt(Math.max(1, free.length));
    for (int i = 0; i < free.length; i++) {
      if (i == certain || random.nextDouble() < REDRAW_CHANCE) {
        point[free[i]] = draw(free[i], reach);
      }
    }
    return point;
  }

  private double reach() {
    return Math.pow(WIDE_REACH, Math.pow(random.nextDouble(), 2));
  }

  private double draw(int j, double reach) {
    return structure.kind(j) == Kind.WIDE
        ? random.nextDouble(
            Math.max(box.lower(j), centre[j] - reach), Math.min(box.upper(j), centre[j] + reach))
        : box.draw(j, random);
  }
}
