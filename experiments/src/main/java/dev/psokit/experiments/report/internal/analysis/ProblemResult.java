package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.experiments.store.StoredProblem;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Every algorithm's sample on one problem in one dimension. */
public final class ProblemResult {
  private final StoredProblem problem;
  private final List<CostSample> samples;
  private final boolean hasErrors;
  private final double bestCost;
  private final double tolerance;

  /** Without an optimum, values within the precision of the best, relatively, tie with it. */
  public ProblemResult(StoredProblem problem, List<CostSample> samples, double precision) {
    this.problem = problem;
    this.hasErrors =
        samples.stream().anyMatch(sample -> sample.tally().finished() > 0)
            && samples.stream().allMatch(sample -> sample.tally().hasErrors());
    this.bestCost =
        samples.stream()
            .flatMapToDouble(sample -> Arrays.stream(sample.usableCosts()))
            .min()
            .orElse(Double.NaN);
    this.tolerance = hasErrors ? 0 : precision * Math.abs(bestCost);
    this.samples = samples.stream().map(sample -> sample.withCosts(this::tied)).toList();
  }

  static SortedMap<Integer, List<ProblemResult>> byDimension(List<ProblemResult> problems) {
    return problems.stream()
        .collect(
            Collectors.groupingBy(p -> p.problem.dimension(), TreeMap::new, Collectors.toList()));
  }

  public StoredProblem problem() {
    return problem;
  }

  /** The sample of the algorithm at this place in the folder. */
  public CostSample sample(int algorithm) {
    return samples.get(algorithm);
  }

  public List<CostSample> samples() {
    return samples;
  }

  /** Whether the optimum is known, so that costs are errors. */
  public boolean hasErrors() {
    return hasErrors;
  }

  /** The lowest cost of any run; NaN if none is usable. */
  public double bestCost() {
    return bestCost;
  }

  /** A cost as the user reads it: an error, or a value in the problem's own sign. */
  public double shown(double cost) {
    return (hasErrors ? cost : problem.goal().signed(cost)) + 0.0;
  }

  /** How far a cost is from the optimum, or else from the best found; never negative. */
  public double gap(double cost) {
    return Math.max(0, hasErrors ? cost : tied(cost) - bestCost);
  }

  /** Whether another median differs from an algorithm's, but by less than this share of it. */
  boolean nearlyTies(int algorithm, double share) {
    double own = sample(algorithm).median();
    return samples.stream()
        .mapToDouble(other -> Math.abs(other.median() - own))
        .anyMatch(gap -> gap > 0 && gap < share * Math.abs(own));
  }

  /** The problem's name with its dimension. */
  public String title() {
    return problem.name() + ", D = " + problem.dimension();
  }

  private double tied(double cost) {
    return cost - bestCost <= tolerance ? bestCost : cost;
  }
}
