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
