package dev.psokit.auto.internal.stages;

import dev.psokit.numerics.internal.space.UnitCube;

/**
 * Evaluates a point with one coordinate after another moved, in as few batches as memory allows.
 */
final class AxisProbes {
  private final UnitCube cube;
  private final double[][] probes;
  private final double[] fitness;

  AxisProbes(UnitCube cube) {
    this.cube = cube;
    probes = new double[Math.min(cube.dimension(), cube.largestBatch())][cube.dimension()];
    fitness = new double[probes.length];
  }

  /**
   * A step in coordinate j of this length, or of the least that a program's rounding lets through.
   */
  double step(int j, double position, double length) {
    return Math.max(length, 2 * cube.resolution(j, position));
  }

  /** The distance between two positions in coordinate j, as the problem sees them. */
  double span(int j, double from, double to) {
    return cube.seen(j, to) - cube.seen(j, from);
  }

  /**
   * For each coordinate j, the fitness of the base with that coordinate at {@code positions[j]}.
   */
  double[] evaluate(double[] base, double[] positions) {
    double[] values = new double[base.length];
    for (int from = 0; from < base.length; from += probes.length) {
      int count = Math.min(probes.length, base.length - from);
      for (int i = 0; i < count; i++) {
        System.arraycopy(base, 0, probes[i], 0, base.length);
        probes[i][from + i] = positions[from + i];
      }
      cube.evaluate(probes, count, fitness);
      System.arraycopy(fitness, 0, values, from, count);
    }
    return values;
  }
}
