package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.experiments.statistics.Significance;
import dev.psokit.experiments.statistics.internal.Level;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tests of every algorithm against one reference, corrected problem by problem. */
public final class Duels {
  private final int reference;
  private final int family;
  private final Map<ProblemResult, Map<Integer, Duel>> duels = new HashMap<>();

  Duels(int reference, List<Integer> algorithms, List<ProblemResult> problems, int family) {
    this.reference = reference;
    this.family = family;
    for (ProblemResult problem : problems) {
      if (!problem.sample(reference).isEmpty()) {
        duels.put(problem, test(problem, algorithms));
      }
    }
  }

  private Map<Integer, Duel> test(ProblemResult problem, List<Integer> algorithms) {
    List<Integer> rivals =
        algorithms.stream().filter(a -> a != reference && !problem.sample(a).isEmpty()).toList();
    double[] base = problem.sample(reference).costs();
    double[] pValues = new double[family];
    Arrays.fill(pValues, 1);
    for (int i = 0; i < rivals.size(); i++) {
      pValues[i] = Significance.rankSum(problem.sample(rivals.get(i)).costs(), base);
    }
    double[] adjusted = Significance.holm(pValues);
    Map<Integer, Duel> results = new HashMap<>();
    for (int i = 0; i < rivals.size(); i++) {
      double a12 = Significance.a12(problem.sample(rivals.get(i)).costs(), base);
      results.put(rivals.get(i), new Duel(pValues[i], adjusted[i], a12));
    }
    return results;
  }

  public int reference() {
    return reference;
  }

  /** How many tests Holm's correction allows for on each problem. */
  public int family() {
    return family;
  }

  /** Empty for the reference itself, and where either has no run. */
  public Optional<Duel> on(ProblemResult problem, int algorithm) {
    return Optional.ofNullable(duels.getOrDefault(problem, Map.of()).get(algorithm));
  }

  /** All of an algorithm's tests. */
  public List<Duel> of(int algorithm) {
    return duels.keySet().stream().flatMap(problem -> on(problem, algorithm).stream()).toList();
  }

  /** The fewest runs with which a problem's clearest result is significant after correction. */
  int runsNeeded() {
    int runs = 1;
    while (family * Significance.smallestRankSumP(runs, runs) >= Level.FIVE_PERCENT) {
      runs++;
    }
    return runs;
  }
}
