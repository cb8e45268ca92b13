package dev.psokit.auto.internal.stages;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.Arrays;

/**
 * A walk downhill on the function blurred over a tenth of each range. Ripples cancel in the average
 * of its path, which so comes to lie at the bottom of the bowl beneath them.
 */
final class Walk {
  private static final double BLUR = 0.1;
  private static final double FIRST_RATE = 3;

  /** The rate begins to fall after about so many generations per variable. */
  private static final double STEADY_GENERATIONS = 0.3;

  /** A centre's weight in the average grows with this power of its generation, less one. */
  private static final double RECENCY = 3;

  private final UnitCube cube;
  private final RandomStream random;
  private final double[] centre;
  private final double[] average;
  private final double[] slope;
  private final double[] reach;
  private final double[][] offsets;
  private final double[][] samples;
  private final double[] fitness;
  private int generations;

  Walk(UnitCube cube, RandomStream random, int pairs) {
    this.cube = cube;
    this.random = random;
    centre = cube.draw();
    average = centre.clone();
    slope = new double[centre.length];
    reach = new double[centre.length];
    offsets = new double[pairs][centre.length];
    samples = new double[2 * pairs][centre.length];
    fitness = new double[2 * pairs];
  }

  int generations() {
    return generations;
  }

  double[] average() {
    return average.clone();
  }

  /** Evaluates pairs of opposite offsets, and steps against their differences. */
  void step() {
    drawPairs();
    cube.evaluate(samples, fitness);
    generations++;
    Arrays.fill(slope, 0);
    double squares = 0;
    for (int k = 0; k < offsets.length; k++) {
      if (Math.max(fitness[2 * k], fitness[2 * k + 1]) < Search.FEASIBLE_LIMIT) {
        double difference = fitness[2 * k] - fitness[2 * k + 1];
        Vectors.add(slope, difference, offsets[k]);
        squares += difference * difference;
      }
    }
    if (squares > 0) {
      double rate = FIRST_RATE / Math.sqrt(1 + generations / (STEADY_GENERATIONS * centre.length));
      double scale = rate / Math.sqrt(offsets.length * squares);
      double share = RECENCY / (generations + RECENCY - 1);
      for (int j = 0; j < centre.length; j++) {
        centre[j] = UnitCube.clip(centre[j] - scale * slope[j]);
        average[j] += share * (centre[j] - average[j]);
      }
    }
  }

  /** Offsets are cut near a bound, so that a pair stays symmetric about the centre. */
  private void drawPairs() {
    for (int j = 0; j < centre.length; j++) {
      reach[j] = Math.max(BLUR / 2, Math.min(centre[j], 1 - centre[j]));
    }
    for (int k = 0; k < offsets.length; k++) {
      double[] offset = offsets[k];
      for (int j = 0; j < centre.length; j++) {
        offset[j] = BLUR * random.nextGaussian();
      }
      double[] ahead = samples[2 * k];
      double[] behind = samples[2 * k + 1];
      for (int j = 0; j < centre.length; j++) {
        offset[j] = Math.max(-reach[j], Math.min(reach[j], offset[j]));
        ahead[j] = centre[j] + offset[j];
        behind[j] = centre[j] - offset[j];
      }
    }
  }
}
