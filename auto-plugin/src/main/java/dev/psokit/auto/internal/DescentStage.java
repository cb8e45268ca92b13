package dev.psokit.auto.internal;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.cmaes.Launch;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.Arrays;

/**
 * Quasi-Newton descent on forward differences, kept inside the cube by projection. It solves smooth
 * problems within tens of evaluations per variable, and gives up at once on noise and plateaus.
 */
final class DescentStage implements Stage {
  private static final double PROBE = 1e-8;
  private static final int MOST_ITERATIONS = 200;
  private static final int MOST_TRIALS = 12;
  private static final int REVIEW_INTERVAL = 5;

  private final Search search;
  private final UnitCube cube;
  private double[] point;
  private double fitness;

  DescentStage(Search search, UnitCube cube, double[] start) {
    this.search = search;
    this.cube = cube;
    point = start;
  }

  /** It finds the bottom of any basin first, which says nothing about the landscape. */
  @Override
  public boolean mayLead() {
    return false;
  }

  @Override
  public double run(double rival) {
    search.nextIteration();
    fitness = evaluate(point);
    if (fitness < Search.FEASIBLE_LIMIT) {
      descend(rival);
    }
    point = cube.draw();
    return fitness;
  }

  private void descend(double rival) {
    Curvature curvature = new Curvature();
    double[] previous = point;
    double[] previousGradient = new double[point.length];
    double reviewed = fitness;
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      double[] gradient = gradient();
      double[] moved = new double[point.length];
      double[] change = new double[point.length];
      double[] free = new double[point.length];
      for (int j = 0; j < point.length; j++) {
        moved[j] = point[j] - previous[j];
        change[j] = moved[j] == 0 && blocked(j, gradient) ? 0 : gradient[j] - previousGradient[j];
        free[j] = blocked(j, gradient) ? 0 : gradient[j];
      }
      curvature.learn(moved, change);
      double[] move = curvature.move(free);
      Arrays.setAll(move, j -> blocked(j, gradient) ? 0 : move[j]);
      previous = point;
      previousGradient = gradient;
      if (!searchLine(move, Vectors.dot(gradient, move))) {
        return;
      }
      if (iteration % REVIEW_INTERVAL == 0) {
        double gain = reviewed - fitness;
        if (gain <= 1e-12 * Math.abs(fitness) || fitness - rival > 10 * gain) {
          return;
        }
        reviewed = fitness;
      }
      search.nextIteration();
    }
  }

  /** Whether downhill leads out of the cube in this coordinate. */
  private boolean blocked(int j, double[] gradient) {
    return gradient[j] > 0 ? point[j] <= 0 : point[j] >= 1;
  }

  /**
   * One probe per coordinate, in as few batches as memory allows. A failed probe counts as level.
   */
  private double[] gradient() {
    double[] gradient = new double[point.length];
    int batch = Launch.LARGEST_GENERATION / search.box().dimension();
    for (int from = 0; from < point.length; from += batch) {
      double[][] probes = new double[Math.min(batch, point.length - from)][];
      double[] values = new double[probes.length];
      for (int i = 0; i < probes.length; i++) {
        probes[i] = point.clone();
        probes[i][from + i] += point[from + i] + PROBE > 1 ? -PROBE : PROBE;
      }
      cube.evaluate(probes, values);
      for (int i = 0; i < probes.length; i++) {
        if (values[i] < Search.FEASIBLE_LIMIT) {
          gradient[from + i] = (values[i] - fitness) / (probes[i][from + i] - point[from + i]);
        }
      }
    }
    return gradient;
  }

  /** Goes to the lowest point found along a move by fitting parabolas, if there is a lower one. */
  private boolean searchLine(double[] move, double slope) {
    if (!(slope < 0 && Double.isFinite(slope))) {
      return false;
    }
    double[] origin = point;
    double level = fitness;
    double reach = Math.min(1, 1 / Vectors.length(move));
    for (int trials = 0; trials < MOST_TRIALS; trials++) {
      double[] trial = new double[origin.length];
      for (int j = 0; j < trial.length; j++) {
        trial[j] = UnitCube.clip(origin[j] + reach * move[j]);
      }
      double value = evaluate(trial);
      double bend = value - level - slope * reach;
      double vertex = bend > 0 ? -slope * reach / (2 * bend) : Double.POSITIVE_INFINITY;
      if (value < fitness) {
        point = trial;
        fitness = value;
        if (vertex > 0.7 && vertex < 1.5) {
          break;
        }
      } else if (fitness < level) {
        break;
      }
      reach *= Math.max(0.1, Math.min(4, vertex));
    }
    return fitness < level;
  }

  private double evaluate(double[] sample) {
    double[] value = new double[1];
    cube.evaluate(new double[][] {sample}, value);
    return value[0];
  }
}
