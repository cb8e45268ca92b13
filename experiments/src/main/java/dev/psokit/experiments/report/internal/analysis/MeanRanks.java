package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.experiments.statistics.Friedman;
import dev.psokit.experiments.statistics.internal.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The algorithms' mean ranks over some problems, on each of which all of them have runs. */
public final class MeanRanks {
  private final String scope;
  private final List<Integer> algorithms;
  private final int problemCount;
  private final Friedman test;
  private final double p;
  private final double[] meanRanks;
  private final double criticalDifference;

  MeanRanks(String scope, List<Integer> algorithms, List<ProblemResult> problems) {
    this.scope = scope;
    this.algorithms = algorithms;
    this.problemCount = problems.size();
    this.test = Friedman.of(problems.stream().map(this::places).toArray(double[][]::new));
    this.p = test.p();
    this.meanRanks = test.meanRanks();
    this.criticalDifference = test.criticalDifference(Level.FIVE_PERCENT);
  }

  /** For each algorithm, how many are ahead of it on the problem. */
  private double[] places(ProblemResult problem) {
    List<CostSample> samples = algorithms.stream().map(problem::sample).toList();
    return samples.stream()
        .mapToDouble(
            own -> samples.stream().filter(o -> CostSample.BEST_FIRST.compare(o, own) < 0).count())
        .toArray();
  }

  /** Which problems these are, such as "D = 10". */
  public String scope() {
    return scope;
  }

  public int problemCount() {
    return problemCount;
  }

  /** The p-value of Friedman's test. */
  public double p() {
    return p;
  }

  public double criticalDifference() {
    return criticalDifference;
  }

  public double meanRank(int algorithm) {
    return meanRanks[algorithms.indexOf(algorithm)];
  }

  /** The algorithms, best first. */
  public List<Integer> order() {
    return algorithms.stream().sorted(Comparator.comparingDouble(this::meanRank)).toList();
  }

  /** The p-value of a difference in mean rank: Nemenyi's, or Friedman's if that is larger. */
  public double p(int first, int second) {
    return Math.max(p, test.postHocP(algorithms.indexOf(first), algorithms.indexOf(second)));
  }

  /** The longest stretches of {@link #order} without a significant difference, first to last. */
  public List<List<Integer>> groups() {
    double[] sorted = Arrays.stream(meanRanks).sorted().toArray();
    double reach = p < Level.FIVE_PERCENT ? criticalDifference : Double.POSITIVE_INFINITY;
    List<List<Integer>> groups = new ArrayList<>();
    int last = 0;
    for (int first = 0; first < sorted.length; first++) {
      int before = Math.max(last, first);
      while (last + 1 < sorted.length && sorted[last + 1] - sorted[first] <= reach) {
        last++;
      }
      if (last > before) {
        groups.add(List.of(first, last));
      }
    }
    return groups;
  }

  /** Whether even full agreement among the problems would not be significant. */
  boolean hasTooFewProblems() {
    double byLuck =
        Math.exp((1 - problemCount) * CombinatoricsUtils.factorialLog(algorithms.size()));
    return criticalDifference >= algorithms.size() - 1 || byLuck >= Level.FIVE_PERCENT;
  }
}
