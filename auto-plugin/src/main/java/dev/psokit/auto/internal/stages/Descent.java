package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.Arrays;

/**
 * Quasi-Newton descents on differences, kept inside the cube by projection. One solves a smooth
 * problem within tens of evaluations per variable, and soon gives up on noise and plateaus.
 */
public final class Descent implements Stage, Finish {
  /** The first move from a point that may be anywhere. */
  private static final double FAR = 0.3;

  /** The first move from a point that another method has brought near a minimum. */
  private static final double NEAR = 0.001;

  private static final int MOST_ITERATIONS = 500;
  private static final int MOST_TRIALS = 12;
  private static final int REVIEW_INTERVAL = 3;

  /** A review ends a descent that would need more reviews' gains to reach the fitness to beat. */
  private static final double MOST_REVIEWS_BEHIND = 10;

  // The parabola's vertex, as a multiple of a trial's reach: near enough, and where to try next.
  private static final double LEAST_NEAR_VERTEX = 0.7;
  private static final double MOST_NEAR_VERTEX = 1.5;
  private static final double LEAST_RESCALING = 0.1;
  private static final double MOST_RESCALING = 4;

  /** The share of the change that the slope promises. At a parabola's vertex it is a half. */
  private static final double LEAST_SMOOTH_CHANGE = 0.25;

  private final TrackedSearch search;
  private final UnitCube cube;
  private final AxisProbes probes;
  private double[] point = {};
  private double fitness;
  private int iterations;

  /** Whether a wary descent has yet to see a change that bears its slope out. */
  private boolean doubtful;

  public Descent(TrackedSearch search, UnitCube cube) {
    this.search = search;
    this.cube = cube;
    probes = new AxisProbes(cube);
  }

  /** Descends from a uniform point. */
  @Override
  public void turn() {
    from(cube.draw(), FAR, search.bestFitness());
  }

  @Override
  public double from(double[] start, double toBeat) {
    return from(start, NEAR, toBeat);
  }

  private double from(double[] start, double firstMove, double toBeat) {
    search.nextIteration();
    point = start;
    fitness = cube.evaluate(start);
    iterations = 0;
    if (fitness < Search.FEASIBLE_LIMIT) {
      descend(new Curvature(firstMove), new Gradients(probes), toBeat);
    }
    return fitness;
  }

  /**
   * Makes a run's first descent, and returns its iterations.
   *
   * @param wary whether to give up, after no iteration, if the first two trials both change the
   *     value far less than the slope promises: the slope is then that of a ripple
   */
  int open(double[] start, boolean wary) {
    doubtful = wary;
    from(start, FAR, Double.POSITIVE_INFINITY);
    doubtful = false;
    return iterations;
  }

  private void descend(Curvature curvature, Gradients gradients, double toBeat) {
    double[] previous = point;
    double[] previousGradient = new double[point.length];
    double reviewed = fitness;
    while (iterations < MOST_ITERATIONS) {
      double[] gradient = gradients.at(point, fitness);
      double[] move = nextMove(curvature, gradient, previous, previousGradient);
      previous = point;
      previousGradient = gradient;
      double slope = Vectors.dot(gradient, move);
      if (searchLine(move, slope)) {
        if (++iterations % REVIEW_INTERVAL == 0) {
          double gain = reviewed - fitness;
          if (Rounding.hides(gain, fitness) || fitness - toBeat > MOST_REVIEWS_BEHIND * gain) {
            return;
          }
          reviewed = fitness;
        }
        gradients.adapt(curvature.steepest(), fitness);
      } else if (fitness > toBeat || (doubtful && slope < 0)) {
        return;
      } else if (!gradients.widen(gradient)) {
        if (curvature.steepest() == 0 || !gradients.centre()) {
          return;
        }
        gradients.adapt(curvature.steepest(), fitness);
      }
      search.nextIteration();
    }
  }

  /**
   * Learns from the last move, if there was one, and plans the next in the unblocked coordinates.
   */
  private double[] nextMove(
      Curvature curvature, double[] gradient, double[] previous, double[] previousGradient) {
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
    return move;
  }

  /** Whether downhill leads out of the cube in this coordinate. */
  private boolean blocked(int j, double[] gradient) {
    return gradient[j] > 0 ? point[j] <= 0 : point[j] >= 1;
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
      double value = cube.evaluate(trial);
      doubtful &= Math.abs(value - level) <= LEAST_SMOOTH_CHANGE * -slope * reach;
      if (doubtful && trials == 1) {
        return false;
      }
      double bend = value - level - slope * reach;
      double vertex = bend > 0 ? -slope * reach / (2 * bend) : Double.POSITIVE_INFINITY;
      if (value < fitness) {
        point = trial;
        fitness = value;
        if (vertex > LEAST_NEAR_VERTEX && vertex < MOST_NEAR_VERTEX) {
          break;
        }
      } else if (fitness < level) {
        break;
      }
      reach *= Math.max(LEAST_RESCALING, Math.min(MOST_RESCALING, vertex));
    }
    return fitness < level;
  }
}
