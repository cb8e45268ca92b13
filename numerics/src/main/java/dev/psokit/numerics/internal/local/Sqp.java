package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One run of sequential quadratic programming on finite differences. Each step minimises a
 * quadratic model within the linearised constraints. Where those contradict each other, or the
 * point breaks a requirement, the step only reduces the violations.
 */
final class Sqp {
  private static final int MOST_ITERATIONS = 200;
  private static final int MOST_TRIALS = 10;
  private static final int MOST_SLOW_STEPS = 5;

  /** Along the kinks of a constraint it only crawls, and populations do better. */
  private static final int MOST_KINKS = 8;

  /** A point this close to its rows violates them only by rounding. */
  private static final double NEAR_MISS = 1e-7;

  private final LocalRun run;
  private final ProbeLength length;
  private final QuadraticModel model = new QuadraticModel();
  private final Merit merit;
  private Linearisation planes;
  private Point point;

  /** It shrinks at the end if it costs much, as it does in a cusp of the constraints. */
  private double margin = Linearisation.MARGIN;

  private boolean lookedFurther;
  private int kinks;
  private int slowSteps;

  private Sqp(LocalRun run, Point start) {
    this.run = run;
    point = start;
    length = new ProbeLength(start);
    merit = new Merit(run.rows);
    planes = linearise();
  }

  /** Makes a run, unless nothing is known at the start. */
  static void solve(LocalRun run, Point start) {
    if (start.hasValues() || run.rows.forbid(start)) {
      new Sqp(run, start).solve();
    }
  }

  private void solve() {
    boolean goesOn = true;
    for (int i = 0; goesOn && i < MOST_ITERATIONS && slowSteps < MOST_SLOW_STEPS; i++) {
      run.nextIteration();
      goesOn =
          point.hasValues()
              ? planes
                  .step(model.hessian(), model.gradient(), margin)
                  .map(this::improve)
                  .orElseGet(this::restore)
              : restore();
    }
    Point last = planes.repair(point, Point::feasible);
    if (last.hasValues() && planes.distance(last) < NEAR_MISS && !planes.hasLevelViolation(last)) {
      run.cameClose(last);
    }
  }

  /** Follows a step of the quadratic model, and says whether the run goes on. */
  private boolean improve(Linearisation.Step step) {
    Point from = point;
    merit.adapt(step.multipliers());
    double size = Math.abs(from.objective());
    double predicted = merit.predictedFall(from, model.gradient(), planes, step.move());
    if (!(predicted > 1e-13 * size) || Vectors.length(step.move()) < 1e-13) {
      boolean dear = margin * planes.priceOfMargin(step.multipliers()) > 1e-8 * size;
      margin /= 100;
      return dear && margin > 1e-17;
    }
    Optional<Point> found = searchLine(step.move(), predicted, to -> merit.rise(from, to));
    if (found.isEmpty()) {
      return retry(predicted > 1e-6 * size);
    }
    Linearisation earlier = planes;
    double[] before = planes.combined(model.gradient(), step.multipliers());
    if (moveTo(found.get(), -merit.rise(from, found.get()) <= 1e-10 * size)) {
      double[] change = planes.combined(model.gradient(), step.multipliers());
      Vectors.add(change, -1, before);
      model.learn(run.reals.step(from.position(), point.position()), change);
      kinks += planes.kinkedSince(earlier, step.multipliers()) ? 1 : 0;
    }
    return kinks < MOST_KINKS;
  }

  /** Reduces the distance from the violated rows, and says whether the run goes on. */
  private boolean restore() {
    Linearisation old = planes;
    double distance = old.distance(point);
    if (distance == 0) {
      return model.forget(); // The rows are consistent, so rounding in the curvature is to blame.
    }
    Optional<double[]> step =
        point.hasValues()
            ? old.restoringStep()
            : old.shortestStep(point, 1e-9).or(old::restoringStep);
    double predicted = step.map(move -> distance - old.distanceAfter(point, move)).orElse(0.0);
    if (!(predicted > 1e-3 * distance)) {
      return false;
    }
    Optional<Point> found = searchLine(step.get(), predicted, to -> old.distance(to) - distance);
    found.ifPresent(to -> moveTo(to, old.distance(to) >= 0.95 * distance));
    return found.isPresent() || retry(true);
  }

  /** Backtracks by parabolas. A trial that breaks a requirement is first moved back onto it. */
  private Optional<Point> searchLine(double[] step, double fall, ToDoubleFunction<Point> riseTo) {
    double share = 1;
    for (int trials = 0; trials < MOST_TRIALS; trials++) {
      Point trial = run.evaluate(point, share, step);
      if (point.hasValues()) {
        trial = planes.repair(trial, p -> !run.rows.forbid(p));
      }
      double rise = trial.knowsAsMuchAs(point) ? riseTo.applyAsDouble(trial) : Double.NaN;
      if (rise < 0 && rise <= -1e-4 * share * fall) {
        return Optional.of(trial);
      }
      double vertex = share * fall / (2 * (rise + share * fall));
      double least = trials < MOST_TRIALS / 2 ? 0.1 : 0.01;
      share *= Double.isNaN(vertex) ? 0.5 : Math.max(least, Math.min(0.5, vertex));
    }
    return Optional.empty();
  }

  /** Accepts a point, and says whether the run goes on from it. */
  private boolean moveTo(Point next, boolean slow) {
    point = next;
    slowSteps = slow ? slowSteps + 1 : 0;
    if (slowSteps < MOST_SLOW_STEPS) {
      planes = linearise();
    }
    return slowSteps < MOST_SLOW_STEPS;
  }

  /** After a failed line search, takes other differences if any are left to try. */
  private boolean retry(boolean muchWasPromised) {
    boolean goesOn = length.sharpen() || (muchWasPromised && length.lengthen());
    if (goesOn) {
      planes = linearise();
    }
    return goesOn;
  }

  /** An output that no probe changed may be rounded, so once in a run it looks further. */
  private Linearisation linearise() {
    Linearisation found = differentiate();
    if (isLevel(found) && !lookedFurther && length.lengthen()) {
      lookedFurther = true;
      found = differentiate();
      if (isLevel(found)) {
        length.restart();
      }
    }
    return found;
  }

  private Linearisation differentiate() {
    double[][] slopes = Differences.at(run, point, length);
    model.moveTo(point, slopes);
    return new Linearisation(run, point, slopes);
  }

  private boolean isLevel(Linearisation found) {
    return found.hasLevelViolation(point)
        || (point.hasValues() && Vectors.length(model.gradient()) == 0);
  }
}
