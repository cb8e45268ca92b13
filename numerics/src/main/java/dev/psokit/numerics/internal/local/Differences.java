package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The slopes of all outputs at a point, by finite differences in batches. */
final class Differences {
  private final LocalRun run;
  private final Reals reals;
  private final Point base;

  /** By variable, the points that differ from the base in it alone. */
  private final List<List<Point>> probes = new ArrayList<>();

  private Differences(LocalRun run, Point base) {
    this.run = run;
    this.reals = run.reals;
    this.base = base;
    for (int i = 0; i < reals.count(); i++) {
      probes.add(new ArrayList<>());
    }
  }

  /** By variable, the slope of each output. One that cannot be found is 0. */
  static double[][] at(LocalRun run, Point base, ProbeLength length) {
    Differences differences = new Differences(run, base);
    double step = length.length();
    boolean central = length.central();
    length.saw(
        differences.probe(
            i ->
                differences.firstSteps(
                    i,
                    Math.max(step, length.resolutions() * run.reals.resolution(base, i)),
                    central)));
    differences.probe(differences::secondSteps);
    double[][] slopes = new double[run.reals.count()][];
    Arrays.setAll(slopes, differences::slopes);
    if (base.hasValues()) {
      differences.goRoundRequirements(slopes);
    }
    for (double[] column : slopes) {
      Arrays.setAll(column, o -> Double.isFinite(column[o]) ? column[o] : 0);
    }
    return slopes;
  }

  private List<Point> probe(IntFunction<double[]> steps) {
    List<double[]> positions = new ArrayList<>();
    List<Integer> variables = new ArrayList<>();
    for (int i = 0; i < reals.count(); i++) {
      for (double step : steps.apply(i)) {
        positions.add(reals.probe(base, i, step));
        variables.add(i);
      }
    }
    Point[] points = run.evaluateAll(positions.toArray(double[][]::new));
    for (int k = 0; k < points.length; k++) {
      probes.get(variables.get(k)).add(points[k]);
    }
    return List.of(points);
  }

  /** At a bound, central differences take one and two steps inward. */
  private double[] firstSteps(int variable, double step, boolean central) {
    double first = fits(variable, step) ? step : -step;
    return central
        ? new double[] {first, fits(variable, -first) ? -first : 2 * first}
        : new double[] {first};
  }

  /** Replaces a failed probe by one on the other side. */
  private double[] secondSteps(int variable) {
    List<Point> made = probes.get(variable);
    List<Point> failed = made.stream().filter(probe -> !probe.knowsAsMuchAs(base)).toList();
    double step = failed.size() == 1 ? -made.size() * offset(failed.get(0), variable) : 0;
    return step != 0 && fits(variable, step) ? new double[] {step} : new double[0];
  }

  private boolean fits(int variable, double step) {
    return step >= reals.below(base, variable) && step <= reals.above(base, variable);
  }

  private double offset(Point probe, int variable) {
    return reals.offset(base.position(), probe.position(), variable);
  }

  /** For each output, the slope of the parabola through two probes, of a line to one, or NaN. */
  private double[] slopes(int variable) {
    double[] outputs = base.outputs();
    double[] slopes = new double[outputs.length];
    double[] firstOffsets = new double[outputs.length];
    Arrays.fill(slopes, Double.NaN);
    for (Point probe : probes.get(variable)) {
      double offset = offset(probe, variable);
      for (int o = 0; o < outputs.length; o++) {
        double slope = (probe.outputs()[o] - outputs[o]) / offset;
        double first = firstOffsets[o];
        if (Double.isFinite(slope) && first == 0) {
          slopes[o] = slope;
          firstOffsets[o] = offset;
        } else if (Double.isFinite(slope) && offset != first && !Double.isNaN(first)) {
          slopes[o] += (slopes[o] - slope) * first / (offset - first);
          firstOffsets[o] = Double.NaN;
        }
      }
    }
    return slopes;
  }

  /**
   * In a corner of the requirements, or on a required equality, a variable cannot move alone. Its
   * probes are moved to the nearest points that have values, and its slopes are fitted to those.
   */
  private void goRoundRequirements(double[][] slopes) {
    int[] blocked =
        IntStream.range(0, slopes.length)
            .filter(i -> probes.get(i).stream().allMatch(run.rows::forbid))
            .toArray();
    if (blocked.length == 0) {
      return;
    }
    Linearisation model = new Linearisation(run, base, slopes);
    List<Point> detours =
        Arrays.stream(blocked)
            .boxed()
            .flatMap(i -> probes.get(i).stream())
            .map(probe -> model.repair(probe, Point::hasValues))
            .filter(Point::hasValues)
            .toList();
    double[][] steps =
        detours.stream()
            .map(p -> reals.step(base.position(), p.position()))
            .toArray(double[][]::new);
    double[][] columns = new double[blocked.length][steps.length];
    for (int b = 0; b < blocked.length; b++) {
      int variable = blocked[b];
      Arrays.setAll(columns[b], k -> steps[k][variable]);
    }
    DampedSystem system = new DampedSystem(columns, 1e-4);
    for (int o = 0; o < base.outputs().length; o++) {
      if (Double.isNaN(slopes[blocked[0]][o])) {
        int output = o;
        double[] known = new double[slopes.length];
        Arrays.setAll(known, i -> Double.isNaN(slopes[i][output]) ? 0 : slopes[i][output]);
        double[] missed = new double[steps.length];
        Arrays.setAll(
            missed,
            k ->
                Vectors.dot(known, steps[k])
                    - (detours.get(k).outputs()[output] - base.outputs()[output]));
        double[] fitted = system.solve(missed);
        for (int b = 0; b < blocked.length; b++) {
          slopes[blocked[b]][o] = known[blocked[b]] + fitted[b];
        }
      }
    }
  }
}
