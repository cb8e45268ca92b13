package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trust region, a box about the centre, and the search for its most promising points. */
final class Region {
  /** Each start is the best of so many draws. */
  private static final int DRAWS = 15;

  /** The draws for the first start are pulled towards the centre by factors down to this. */
  private static final double STRONGEST_PULL = 0.001;

  private static final int CALLS = 50;

  /** A search's first step, as a share of its start's distance from the centre. */
  private static final double FIRST_STEP = 0.3;

  /** Inequalities make walls that stall a search, so it first sees them blurred by these radii. */
  private static final double[] BLURS = {0.01, 0.001, 0.0001};

  private final Domain domain;
  private final double[] centre;
  private final double radius;
  private final int[] discrete;

  // The bounds of the offsets from the centre.
  private final double[] lower;
  private final double[] upper;

  Region(Domain domain, double[] centre, double radius) {
    this.domain = domain;
    this.centre = centre;
    this.radius = radius;
    discrete =
        IntStream.range(0, centre.length).filter(j -> domain.step(j, centre[j]) > 0).toArray();
    lower = new double[centre.length];
    upper = new double[centre.length];
    for (int j = 0; j < centre.length; j++) {
      double reach = Math.max(radius, domain.step(j, centre[j]));
      lower[j] = Math.max(-reach, domain.lower(j) - centre[j]);
      upper[j] = Math.min(reach, domain.upper(j) - centre[j]);
    }
  }

  /** A uniform point of the region. */
  double[] draw(RandomStream random) {
    return pointAt(offset(1, random));
  }

  /** Points of the region at which searches ended, the most promising first. */
  List<double[]> search(Acquisition acquisition, RandomStream random) {
    List<Acquisition> stages = new ArrayList<>();
    if (acquisition.hasInequalities()) {
      Arrays.stream(BLURS).forEach(blur -> stages.add(acquisition.blurred(blur * radius)));
    }
    stages.add(acquisition);
    List<double[]> ends = new ArrayList<>();
    for (double pull : new double[] {STRONGEST_PULL, 1}) {
      Stream<double[]> draws =
          Stream.generate(() -> rounded(offset(Math.pow(pull, random.nextDouble()), random)));
      double[] start = ranked(draws.limit(DRAWS), acquisition).get(0);
      double[] relaxed = descend(stages, start, lower, upper);
      if (discrete.length == 0) {
        ends.add(relaxed);
      } else {
        ends.add(settleReals(stages, rounded(relaxed)));
        ends.add(settleReals(stages, start));
      }
    }
    return ranked(ends.stream(), acquisition).stream().map(this::pointAt).toList();
  }

  private static List<double[]> ranked(Stream<double[]> offsets, Acquisition acquisition) {
    @SuppressWarnings("ArrayRecordComponent") // Only the values are compared.
    record Rated(double[] offset, double value) {}
    return offsets
        .map(offset -> new Rated(offset, acquisition.at(offset)))
        .sorted(Comparator.comparingDouble(Rated::value))
        .map(Rated::offset)
        .toList();
  }

  private double[] settleReals(List<Acquisition> stages, double[] start) {
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int j : discrete) {
      from[j] = start[j];
      to[j] = start[j];
    }
    return descend(stages, start, from, to);
  }

  private double[] descend(List<Acquisition> stages, double[] start, double[] from, double[] to) {
    double[] squares = stages.get(0).metric().squaredColumns();
    Lbfgs minimiser = new Lbfgs(from, to, vector -> divided(vector, squares));
    double[] offset = start;
    for (Acquisition stage : stages) {
      double distance = Math.max(STRONGEST_PULL * radius, Vectors.length(offset));
      offset = minimiser.minimise(stage, offset, FIRST_STEP * distance, CALLS);
    }
    return offset;
  }

  private static double[] divided(double[] vector, double[] divisors) {
    double[] quotients = new double[vector.length];
    Arrays.setAll(quotients, j -> vector[j] / divisors[j]);
    return quotients;
  }

  private double[] offset(double factor, RandomStream random) {
    double[] offset = new double[centre.length];
    Arrays.setAll(offset, j -> factor * random.nextDouble(lower[j], upper[j]));
    return offset;
  }

  private double[] rounded(double[] offset) {
    return discrete.length == 0 ? offset : Sample.offset(pointAt(offset), centre);
  }

  private double[] pointAt(double[] offset) {
    double[] point = new double[centre.length];
    for (int j = 0; j < point.length; j++) {
      // A search that ends on a bound must give that bound, whatever the rounding of the sum.
      point[j] =
          offset[j] <= domain.lower(j) - centre[j]
              ? domain.lower(j)
              : offset[j] >= domain.upper(j) - centre[j] ? domain.upper(j) : centre[j] + offset[j];
    }
    return domain.round(point);
  }
}
