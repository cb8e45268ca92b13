package dev.psokit.core.internal.ending;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.extension.Rounded;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The derivatives of a fit's residuals, by the parabola through a point on either side. The two lie
 * at different distances, so that their slopes disagree if a step is too long, even for an odd
 * function.
 */
final class Jacobian {
  private static final double FIRST_STEP = 1e-5;
  private static final int ROUNDS = 4;

  /** The largest share by which the two slopes may differ. */
  private static final double BEND = 1e-3;

  /** Where a program rounds, a step of so many resolutions shows through its last digits. */
  private static final double RESOLUTIONS = 6;

  /** Such a step bends more, but the parabola's slope errs only by about the square of this. */
  private static final double ROUNDED_BEND = 0.05;

  /** The factor by which such a step changes: a rounded program leaves a narrow choice. */
  private static final double ROUNDED_CHANGE = 10;

  private final ArrayProblem problem;
  private final List<Variable> variables;
  private final Evaluation centre;
  private final Map<Integer, double[]> columns = new TreeMap<>();

  /** The step to try next for each variable that has no column yet. */
  private final Map<Integer, Double> steps = new TreeMap<>();

  private Jacobian(ArrayProblem problem, Evaluation centre) {
    this.problem = problem;
    this.variables = problem.variables();
    this.centre = centre;
  }

  /** The columns, by variable, that could be found for these variables. */
  static Map<Integer, double[]> at(
      Evaluation centre,
      ArrayProblem problem,
      int[] free,
      Function<List<double[]>, List<Evaluation>> evaluator) {
    Jacobian jacobian = new Jacobian(problem, centre);
    List<Variable> variables = problem.variables();
    for (int j : free) {
      double size = Math.abs(centre.point()[j]);
      double range = variables.get(j).upper() - variables.get(j).lower();
      double step = FIRST_STEP * (size > 0 ? size : Math.min(1, range));
      jacobian.steps.put(j, Math.max(step, RESOLUTIONS * resolution(problem, centre, j)));
    }
    for (int round = 0; round < ROUNDS && !jacobian.steps.isEmpty(); round++) {
      jacobian.tryAll(evaluator);
    }
    return jacobian.columns;
  }

  /** The least change of a variable that shows at a point; 0 unless a program rounds. */
  static double resolution(ArrayProblem problem, Evaluation at, int j) {
    return problem instanceof Rounded fields && fields.isRounded(j)
        ? fields.resolution(j, at.point()[j])
        : 0;
  }

  private void tryAll(Function<List<double[]>, List<Evaluation>> evaluator) {
    List<Integer> open = List.copyOf(steps.keySet());
    List<double[]> probes = new ArrayList<>();
    for (int j : open) {
      Variable variable = variables.get(j);
      double x = centre.point()[j];
      double step =
          Math.min(
              steps.getOrDefault(j, 0.0), Math.min(x - variable.lower(), variable.upper() - x));
      for (double side : new double[] {1, -0.5}) {
        double[] probe = centre.point().clone();
        probe[j] = variable.nearest(x + side * step);
        probes.add(Rounded.point(problem, probe));
      }
    }
    List<Evaluation> answers = evaluator.apply(probes);
    for (int i = 0; 2 * i + 1 < answers.size(); i++) {
      judge(open.get(i), answers.get(2 * i), answers.get(2 * i + 1));
    }
  }

  /** Takes the column, or else changes the step: up if rounding hid the change, and down if not. */
  private void judge(int j, Evaluation above, Evaluation below) {
    double[] middle = centre.residuals();
    double step = above.point()[j] - centre.point()[j];
    double back = centre.point()[j] - below.point()[j];
    if (above.residuals().length == 0 || below.residuals().length == 0) {
      steps.put(j, step / 1000);
      return;
    }
    double[] slope = new double[middle.length];
    double[] bend = new double[middle.length];
    for (int i = 0; i < middle.length; i++) {
      double forward = (above.residuals()[i] - middle[i]) / step;
      double backward = (middle[i] - below.residuals()[i]) / back;
      slope[i] = (forward * back + backward * step) / (step + back);
      bend[i] = forward - backward;
    }
    double length = Vectors.length(slope);
    boolean rounded = resolution(problem, centre, j) > 0;
    double mostBend = rounded ? ROUNDED_BEND : BEND;
    if (length > 0 && Vectors.length(bend) <= mostBend * length && Double.isFinite(length)) {
      columns.put(j, slope);
      steps.remove(j);
    } else if (rounded) {
      // A step that changes the residuals by less than their own size is too short to bend them.
      boolean tooShort = !(step * length > Vectors.length(middle));
      double factor = length > 0 ? ROUNDED_CHANGE : ROUNDED_CHANGE * ROUNDED_CHANGE;
      steps.put(j, tooShort ? step * factor : step / factor);
    } else if (step * length <= 1e-6 * Vectors.length(middle) || step < 1e-12) {
      steps.put(j, Math.max(step * 1e4, step < 1e-12 ? 1e-8 : 0));
    } else {
      steps.put(j, step / 1000);
    }
  }
}
