package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;

/**
 * One run of the Levenberg-Marquardt method within the box, with a second-order correction for
 * curved valleys. It ends where a constraint is in its way.
 */
final class LeastSquares {
  private static final int MOST_ITERATIONS = 500;
  private static final int MOST_TRIALS = 15;
  private static final int REVIEW_INTERVAL = 4;
  private static final double LONGEST_STEP = 0.5;
  private static final double GOOD_RATIO = 0.75;

  private final LocalRun run;
  private final ProbeLength length;
  private final double toBeat;
  private Point point;
  private double[] residuals = new double[0];
  private double[][] columns = new double[0][];
  private double damping = 0.01;
  private boolean obstructed;

  private LeastSquares(LocalRun run, Point start, double toBeat) {
    this.run = run;
    this.toBeat = toBeat;
    point = start;
    length = new ProbeLength(start);
  }

  /**
   * Makes a run, if the start is feasible.
   *
   * @param toBeat the best fitness from before; a run that cannot reach it gives up early
   */
  static void solve(LocalRun run, Point start, double toBeat) {
    if (start.feasible() && start.hasValues()) {
      new LeastSquares(run, start, toBeat).solve();
    }
  }

  private void solve() {
    double reviewed = point.objective();
    for (int iteration = 1; iteration <= MOST_ITERATIONS && !obstructed; iteration++) {
      run.nextIteration();
      double before = point.objective();
      if (!differentiate()) {
        if (length.lengthen()) {
          continue;
        }
        return;
      }
      step();
      boolean ahead = point.objective() < toBeat * (1 - 1e-9);
      if (before - point.objective() <= (ahead ? 1e-12 : 1e-6) * before) {
        if (!ahead || !(length.sharpen() || length.lengthen())) {
          return;
        }
        damping = Math.min(damping, 1e-6);
      }
      if (iteration % REVIEW_INTERVAL == 0) {
        if (point.objective() - toBeat > 10 * (reviewed - point.objective())) {
          return;
        }
        reviewed = point.objective();
      }
    }
  }

  /** Finds the Jacobian, less the variables that a bound holds, and says whether any can move. */
  private boolean differentiate() {
    residuals = point.residuals();
    columns = Differences.at(run, point, length);
    boolean moves = false;
    for (int i = 0; i < columns.length; i++) {
      columns[i] = point.residualsOf(columns[i]);
      double slope = Vectors.dot(columns[i], residuals);
      double room = slope > 0 ? run.reals.below(point, i) : run.reals.above(point, i);
      if (room == 0 || !Double.isFinite(Vectors.length(columns[i]))) {
        Arrays.fill(columns[i], 0);
      } else {
        moves |= slope != 0;
      }
    }
    return moves;
  }

  /** Raises the damping until a step lowers the sum of squares, and takes that step. */
  private void step() {
    for (int trials = 0; trials < MOST_TRIALS && !obstructed; trials++) {
      DampedSystem system = new DampedSystem(columns, damping);
      double[] step = system.solve(residuals);
      while (Arrays.stream(step).anyMatch(d -> Math.abs(d) > LONGEST_STEP) && damping < 1e300) {
        damping *= 4;
        system = new DampedSystem(columns, damping);
        step = system.solve(residuals);
      }
      if (!Double.isFinite(Vectors.length(step)) || tryStep(system, step)) {
        return;
      }
      damping *= 4;
    }
  }

  /** Tries a step and its correction, and says whether there is no need for another. */
  private boolean tryStep(DampedSystem system, double[] wanted) {
    double[] position = run.reals.moved(point, 1, wanted);
    if (Arrays.equals(position, point.position())) {
      return true;
    }
    double[] step = run.reals.step(point.position(), position);
    double[] expected = residuals.clone();
    for (int i = 0; i < step.length; i++) {
      Vectors.add(expected, step[i], columns[i]);
    }
    double sum = Vectors.dot(expected, expected);
    if (Math.abs(sum - toBeat) <= 1e-7 * sum) {
      // It could only win by rounding, and perhaps with the terms of the user's start swapped.
      return true;
    }
    double predicted = Vectors.dot(residuals, residuals) - sum;
    Point trial = run.evaluateAll(position)[0];
    if (trial.hasValues() && !(ratio(trial, predicted) > GOOD_RATIO)) {
      double[] surprise = trial.residuals();
      Vectors.add(surprise, -1, expected);
      double[] correction = system.solve(surprise);
      if (Vectors.length(correction) <= 0.5 * Vectors.length(step)) {
        trial = trial.orBetter(run.evaluate(trial, 1, correction));
      }
    }
    obstructed =
        run.rows.forbid(trial) || (!trial.feasible() && trial.objective() < point.objective());
    if (!(trial.fitness() < point.fitness())) {
      return false;
    }
    double ratio = ratio(trial, predicted);
    damping = Math.max(1e-20, damping * (ratio > GOOD_RATIO ? 0.2 : ratio > 0.25 ? 1 : 2));
    point = trial;
    return true;
  }

  private double ratio(Point trial, double predicted) {
    return (point.objective() - trial.objective()) / predicted;
  }
}
