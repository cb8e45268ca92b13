package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.extension.Polisher;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure;
import dev.psokit.core.plugin.Structure.Kind;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The real variables that are free to move: none, if they are too many. Steps and slopes are in
 * units of each variable's scale, which is the width of its range.
 */
final class Reals {
  /** The scale of a wide variable, whose coordinate is close to a logarithm. */
  private static final double WIDE_SCALE = 4;

  /** A position this close to a bound goes onto it. */
  private static final double SNAP = 1e-13;

  /** The most numbers in one batch of differences. */
  private static final long LARGEST_BATCH = 20_000_000;

  private final Box box;
  private final int[] coordinates;
  private final double[] scales;

  Reals(Search search) {
    box = search.box();
    int[] free =
        IntStream.range(0, box.dimension())
            .filter(j -> box.width(j) > 0 && !isDiscrete(search, j))
            .toArray();
    Structure structure = search.structure();
    long numbers = 1L + box.dimension() + structure.constraints() + structure.residuals();
    coordinates =
        free.length <= Polisher.MOST_REALS && free.length * numbers <= LARGEST_BATCH
            ? free
            : new int[0];
    scales =
        Arrays.stream(coordinates)
            .mapToDouble(j -> search.structure().kind(j) == Kind.WIDE ? WIDE_SCALE : box.width(j))
            .toArray();
  }

  private Reals(Box box, int[] coordinates, double[] scales) {
    this.box = box;
    this.coordinates = coordinates;
    this.scales = scales;
  }

  /**
   * The same variables, but each that is far smaller than its range takes its size as its scale.
   */
  Reals scaledTo(Point point) {
    double[] sizes = scales.clone();
    for (int i = 0; i < sizes.length; i++) {
      double size = 10 * Math.abs(point.position()[coordinates[i]]);
      sizes[i] = size > 1e-10 * scales[i] ? Math.min(scales[i], size) : scales[i];
    }
    return new Reals(box, coordinates, sizes);
  }

  static boolean isDiscrete(Search search, int coordinate) {
    Kind kind = search.structure().kind(coordinate);
    return kind == Kind.ORDERED || kind == Kind.UNORDERED;
  }

  int count() {
    return coordinates.length;
  }

  /** The step, at most 0, to a variable's lower bound. */
  double below(Point from, int variable) {
    int j = coordinates[variable];
    return (box.lower(j) - from.position()[j]) / scales[variable];
  }

  /** The step to a variable's upper bound. */
  double above(Point from, int variable) {
    int j = coordinates[variable];
    return (box.upper(j) - from.position()[j]) / scales[variable];
  }

  /** The steps that stay in the box, and are no longer than 1 in any variable. */
  Polyhedron room(Point from) {
    double[] lower = new double[count()];
    double[] upper = new double[count()];
    Arrays.setAll(lower, i -> Math.max(-1, below(from, i)));
    Arrays.setAll(upper, i -> Math.min(1, above(from, i)));
    return new Polyhedron(lower, upper);
  }

  /** The position after a share of a step, within the box. */
  double[] moved(Point from, double share, double[] step) {
    double[] position = from.position().clone();
    for (int i = 0; i < step.length; i++) {
      int j = coordinates[i];
      double move = share * step[i];
      if (move < 0 && move <= below(from, i) + SNAP) {
        position[j] = box.lower(j);
      } else if (move > 0 && move >= above(from, i) - SNAP) {
        position[j] = box.upper(j);
      } else {
        position[j] += move * scales[i];
      }
    }
    return position;
  }

  /** The position after a step in one variable, of at least 100 units in its last place. */
  double[] probe(Point from, int variable, double step) {
    double[] position = from.position().clone();
    int j = coordinates[variable];
    double length = Math.max(Math.abs(step) * scales[variable], 100 * Math.ulp(position[j]));
    position[j] += Math.copySign(length, step);
    return position;
  }

  /** The step in one variable from one position to another. */
  double offset(double[] from, double[] to, int variable) {
    return (to[coordinates[variable]] - from[coordinates[variable]]) / scales[variable];
  }

  /** The step from one position to another. */
  double[] step(double[] from, double[] to) {
    double[] step = new double[count()];
    Arrays.setAll(step, i -> offset(from, to, i));
    return step;
  }
}
