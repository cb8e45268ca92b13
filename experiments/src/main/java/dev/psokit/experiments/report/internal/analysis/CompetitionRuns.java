package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.statistics.Friedman;
import dev.psokit.experiments.statistics.Significance;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StoredRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The finished runs on one competition's functions, as its rules record them. */
public final class CompetitionRuns {
  private static final Map<Integer, Double> WEIGHTS_2017 =
      Map.of(10, 0.1, 30, 0.2, 50, 0.3, 100, 0.4);

  private final Competition competition;
  private final SortedMap<StoredProblem, Map<String, List<Run>>> runs;

  /**
   * One run.
   *
   * @param evaluations up to its first error below 1e-8, or else all; 0 if that is not known
   * @param checkpoints empty if the run has none
   */
  public record Run(double error, boolean solved, long evaluations, List<Double> checkpoints) {
    /**
     * Lower is better: the solved runs by their evaluations, and then the others by their errors.
     */
    private double standing() {
      return solved ? (evaluations == 0 ? 0 : -1.0 / (double) evaluations) : error;
    }
  }

  public CompetitionRuns(Competition competition) {
    this.competition = competition;
    this.runs =
        new TreeMap<>(
            Comparator.comparingInt(StoredProblem::dimension)
                .thenComparingInt(problem -> competition.number(problem.name())));
  }

  public void add(StoredProblem problem, StoredRun run) {
    double error = Cost.of(run);
    long evaluations = Cost.evaluationsTo(run, cost -> cost < Competition.SOLVED);
    List<Double> checkpoints = run.checkpoints().stream().map(competition::recorded).toList();
    runs.computeIfAbsent(problem, absent -> new HashMap<>())
        .computeIfAbsent(run.algorithm(), absent -> new ArrayList<>())
        .add(
            new Run(
                competition.recorded(error), error < Competition.SOLVED, evaluations, checkpoints));
  }

  public Competition competition() {
    return competition;
  }

  /** The problems that have runs, by dimension and number. */
  public List<StoredProblem> problems() {
    return List.copyOf(runs.keySet());
  }

  public List<Run> of(StoredProblem problem, String label) {
    return runs.getOrDefault(problem, Map.of()).getOrDefault(label, List.of());
  }

  /** The figures of the final errors. */
  public Summary errors(StoredProblem problem, String label) {
    return Summary.of(of(problem, label).stream().mapToDouble(Run::error).toArray());
  }

  /** The problems, in the competition's dimensions, on which all these algorithms have runs. */
  public List<StoredProblem> scored(List<String> labels) {
    return problems().stream()
        .filter(problem -> competition.budget(problem.dimension()).isPresent())
        .filter(problem -> labels.stream().noneMatch(label -> of(problem, label).isEmpty()))
        .toList();
  }

  /** Whether a solved run does not say how many evaluations it took. */
  public boolean hasUncountedSuccess() {
    return runs.values().stream()
        .flatMap(byLabel -> byLabel.values().stream())
        .flatMap(List::stream)
        .anyMatch(run -> run.solved() && run.evaluations() == 0);
  }

  /** Each algorithm's score against the others; higher is better. */
  public double[] scores(List<String> labels) {
    return competition == Competition.CEC2017
        ? errorsAndRanks(labels)
        : labels.stream().mapToDouble(label -> pairsWon(label, labels)).toArray();
  }

  /** 50 SEmin / SE + 50 SRmin / SR, of the weighted sums of the mean errors and of their ranks. */
  private double[] errorsAndRanks(List<String> labels) {
    double[] errors = new double[labels.size()];
    double[] ranks = new double[labels.size()];
    for (StoredProblem problem : scored(labels)) {
      double weight = WEIGHTS_2017.getOrDefault(problem.dimension(), 0.0);
      double[] means =
          labels.stream().mapToDouble(label -> errors(problem, label).mean()).toArray();
      double[] places = Friedman.of(new double[][] {means}).meanRanks();
      Arrays.setAll(errors, a -> errors[a] + weight * means[a]);
      Arrays.setAll(ranks, a -> ranks[a] + weight * places[a]);
    }
    return IntStream.range(0, labels.size())
        .mapToDouble(a -> 50 * ofLeast(errors, a) + 50 * ofLeast(ranks, a))
        .toArray();
  }

  private static double ofLeast(double[] sums, int own) {
    double least = Summary.of(sums).best();
    return sums[own] == least ? 1 : least / sums[own];
  }

  /** 1 for each run of another algorithm that one of its runs beats, and a half for each tie. */
  private double pairsWon(String label, List<String> labels) {
    double won = 0;
    for (StoredProblem problem : scored(labels)) {
      double[] own = of(problem, label).stream().mapToDouble(Run::standing).toArray();
      double[] others =
          labels.stream()
              .filter(other -> !other.equals(label))
              .flatMap(other -> of(problem, other).stream())
              .mapToDouble(Run::standing)
              .toArray();
      won += Math.rint(2 * Significance.a12(own, others) * own.length * others.length) / 2;
    }
    return won;
  }
}
