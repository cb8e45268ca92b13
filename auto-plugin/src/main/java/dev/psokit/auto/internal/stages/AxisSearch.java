package dev.psokit.auto.internal.stages;

import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.Arrays;

/** Searches the whole of every axis at once, for as long as the gains of separate axes add up. */
final class AxisSearch {
  private static final int MOST_ROUNDS = 500;

  /** One round in so many only splits gaps, so that no dip takes all the probes. */
  private static final int SPLITTING_ROUND = 4;

  // The smallest gain worth having: as a share of the fitness, and at a fitness of 0.
  private static final double RESOLUTION = 1e-13;
  private static final double FINEST_RESOLUTION = 1e-300;

  private final Search search;
  private final UnitCube cube;
  private final AxisProbes probes;
  private final int rounds;
  private final double[] base;
  private final AxisProfile[] axes;
  private double fitness;

  AxisSearch(Search search, UnitCube cube, double[] start) {
    this.search = search;
    this.cube = cube;
    probes = new AxisProbes(cube);
    rounds = Math.min(MOST_ROUNDS, UnitCube.LARGEST_BATCH / start.length);
    base = start.clone();
    axes = new AxisProfile[base.length];
    Arrays.setAll(axes, j -> new AxisProfile(base[j], rounds));
  }

  void run() {
    fitness = cube.evaluate(base);
    boolean additive = fitness < Search.FEASIBLE_LIMIT;
    for (int round = 1; additive && round <= rounds; round++) {
      search.nextIteration();
      additive = probeAll(round % SPLITTING_ROUND != 0);
    }
  }

  /** Probes each axis once, moves the base by all gains, and returns whether they added up. */
  private boolean probeAll(boolean parabolas) {
    double resolution = RESOLUTION * Math.abs(fitness) + FINEST_RESOLUTION;
    double[] positions = new double[base.length];
    Arrays.setAll(positions, j -> axes[j].next(parabolas, resolution, search.random()));
    double[] values = probes.evaluate(base, positions);
    double before = fitness;
    double sum = 0;
    int moved = 0;
    for (int j = 0; j < base.length; j++) {
      axes[j].add(positions[j], values[j] - before);
      if (values[j] < before) {
        base[j] = positions[j];
        fitness = values[j];
        sum += values[j] - before;
        moved++;
      }
    }
    if (moved > 1) {
      fitness = cube.evaluate(base);
    }
    return Math.abs(fitness - before - sum)
        <= Survey.ADDITIVE_TOLERANCE * Math.abs(sum) + Rounding.RELATIVE * Math.abs(before);
  }
}
