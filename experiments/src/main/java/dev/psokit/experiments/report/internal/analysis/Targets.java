package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.core.internal.CocoTargets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The share of the {@link CocoTargets} reached on the problems of one dimension. */
public final class Targets {
  /** The hardest target, which is also the threshold of a problem that has none. */
  static final double FINAL = 1e-8;

  private static final double[] ERRORS =
      IntStream.range(0, CocoTargets.COUNT).mapToDouble(CocoTargets::at).toArray();

  private final int dimension;
  private final List<ProblemResult> problems;

  private Targets(int dimension, List<ProblemResult> problems) {
    this.dimension = dimension;
    this.problems = problems;
  }

  /** The problems with a known optimum, grouped by rising dimension. */
  static List<Targets> byDimension(List<ProblemResult> problems) {
    List<Targets> groups = new ArrayList<>();
    ProblemResult.byDimension(problems.stream().filter(ProblemResult::hasErrors).toList())
        .forEach((dimension, group) -> groups.add(new Targets(dimension, group)));
    return groups;
  }

  static double shareReachedBy(double error) {
    int reached = 0;
    while (reached < ERRORS.length && error <= ERRORS[reached]) {
      reached++;
    }
    return (double) reached / ERRORS.length;
  }

  public int dimension() {
    return dimension;
  }

  public int problemCount() {
    return problems.size();
  }

  /** Whether the algorithm has a curve on each of these problems. */
  public boolean hasCurve(int algorithm) {
    return problems.stream().allMatch(problem -> problem.sample(algorithm).hasCurve());
  }

  /** The most evaluations that a run of the algorithm made on these problems. */
  public long end(int algorithm) {
    return problems.stream().mapToLong(p -> p.sample(algorithm).mostEvaluations()).max().orElse(0);
  }

  /** The share reached by each mark of the {@link CurveMarks}. Every problem weighs the same. */
  public double[] curve(int algorithm) {
    double[] sums = new double[CurveMarks.index(end(algorithm)) + 1];
    for (ProblemResult problem : problems) {
      double[] shares = problem.sample(algorithm).targetCurve();
      Arrays.setAll(sums, i -> sums[i] + CurveMarks.at(shares, i));
    }
    return Arrays.stream(sums).map(sum -> sum / problems.size()).toArray();
  }

  /** The share reached by the end of the runs. */
  public double share(int algorithm) {
    return CurveMarks.at(curve(algorithm), Integer.MAX_VALUE);
  }
}
