package dev.psokit.experiments.report.internal.table;

import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.report.internal.analysis.Analysis;
import dev.psokit.experiments.report.internal.analysis.CompetitionRuns;
import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.report.internal.table.ReportTable.Cell;
import dev.psokit.experiments.report.internal.table.ReportTable.Heading;
import dev.psokit.experiments.report.internal.table.ReportTable.Row;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that a CEC competition asks for, and how the study departs from its rules. */
public final class CompetitionTables {
  private final Analysis study;
  private final CompetitionRuns runs;
  private final Competition competition;
  private final List<StoredAlgorithm> entrants;
  private final Map<String, Double> scores = new LinkedHashMap<>();
  private final List<ReportTable> tables = new ArrayList<>();

  public CompetitionTables(Analysis study, CompetitionRuns runs) {
    this.study = study;
    this.runs = runs;
    this.competition = runs.competition();
    this.entrants =
        study.folder().algorithms().stream()
            .filter(
                algorithm ->
                    runs.problems().stream()
                        .anyMatch(problem -> !runs.of(problem, algorithm.label()).isEmpty()))
            .toList();
    addScores(entrants.stream().map(StoredAlgorithm::label).toList());
    for (StoredAlgorithm algorithm : entrants) {
      runs.problems().stream()
          .filter(problem -> !runs.of(problem, algorithm.label()).isEmpty())
          .collect(
              Collectors.groupingBy(StoredProblem::dimension, TreeMap::new, Collectors.toList()))
          .forEach((dimension, problems) -> tables.add(errors(algorithm, dimension, problems)));
    }
  }

  public String title() {
    return competition.toString();
  }

  /** The name of the folder of its files. */
  public String folder() {
    return Names.of(competition);
  }

  public CompetitionRuns runs() {
    return runs;
  }

  /** The algorithms that have runs on its functions. */
  public List<StoredAlgorithm> entrants() {
    return entrants;
  }

  /** By label, best first; empty where there is nobody to score against. */
  public Map<String, Double> scores() {
    return scores;
  }

  /** The scores, and then a table of errors for each algorithm and dimension. */
  public List<ReportTable> tables() {
    return tables;
  }

  /** Best, worst, median, mean and standard deviation. */
  public static DoubleStream figures(Summary errors) {
    return DoubleStream.of(
        errors.best(), errors.worst(), errors.median(), errors.mean(), errors.standardDeviation());
  }

  /** Whether the study follows the competition's protocol, and if not, where it departs from it. */
  public String remark() {
    List<String> departures = new ArrayList<>();
    List<StoredProblem> problems = runs.problems();
    List<StoredProblem> official =
        problems.stream()
            .filter(problem -> competition.budget(problem.dimension()).isPresent())
            .toList();
    if (problems.stream().anyMatch(problem -> problem.caveat().isPresent())) {
      departures.add("the data is generated");
    }
    if (official.size() < problems.size()) {
      departures.add("a dimension is not one of the competition's");
    }
    int all = competition.functions() * competition.dimensions();
    if (official.size() < all) {
      departures.add(
          "it has " + official.size() + " of the " + all + " pairs of a function and a dimension");
    }
    if (anyPair(
        problems, (entrant, p) -> runs.of(p, entrant.label()).size() != competition.runs())) {
      departures.add("not every function has " + competition.runs() + " finished runs");
    }
    if (anyPair(official, this::hasOtherBudget)) {
      departures.add("the budget is not the competition's");
    }
    if (study.folder().stopAtError().orElse(0) > Competition.SOLVED) {
      departures.add("runs end at an error above 1e-8");
    }
    if (competition == Competition.CEC2022
        && !entrants.stream().allMatch(StoredAlgorithm::imported)) {
      departures.add(
          "the seeds are not those of Rand_Seeds.txt, which does not affect the statistics");
    }
    if (entrants.stream().anyMatch(StoredAlgorithm::imported)) {
      departures.add("imported runs cannot be checked, and have no result files");
    }
    if (competition == Competition.CEC2022 && runs.hasUncountedSuccess()) {
      departures.add("solved runs that state no evaluations score as the slowest");
    }
    return departures.isEmpty()
        ? "The study follows the competition's protocol."
        : "The study departs from the competition's protocol: "
            + String.join("; ", departures)
            + ".";
  }

  private boolean anyPair(
      List<StoredProblem> problems, BiPredicate<StoredAlgorithm, StoredProblem> test) {
    return entrants.stream().anyMatch(a -> problems.stream().anyMatch(p -> test.test(a, p)));
  }

  private boolean hasOtherBudget(StoredAlgorithm algorithm, StoredProblem problem) {
    return !algorithm.imported()
        && !runs.of(problem, algorithm.label()).isEmpty()
        && algorithm.budget().evaluationsIn(problem.dimension()).orElse(0)
            != competition.budget(problem.dimension()).orElse(0L);
  }

  private void addScores(List<String> labels) {
    int scored = runs.scored(labels).size();
    if (labels.size() < 2 || scored == 0) {
      return;
    }
    double[] points = runs.scores(labels);
    IntStream.range(0, points.length)
        .boxed()
        .sorted(Comparator.comparingDouble(a -> -points[a]))
        .forEach(a -> scores.put(labels.get(a), points[a]));
    List<Row> rows = new ArrayList<>();
    scores.forEach(
        (label, score) ->
            rows.add(new Row(heading(label), List.of(Cell.of(Words.fixed(score, 1))))));
    String rule =
        competition == Competition.CEC2017
            ? "Up to 50 for the weighted sum of mean errors and 50 for that of their ranks, each against the best."
            : "A point for each run of another algorithm that a run beats: by reaching 1e-8 sooner, or else by a smaller error.";
    String note =
        rule
            + " Over "
            + Words.count(scored, "problem")
            + ", and among these algorithms only; higher is better.";
    tables.add(
        new ReportTable(
            folder() + "-score",
            title() + " score",
            note,
            "Algorithm",
            List.of(Heading.of("Score")),
            rows));
  }

  private Heading heading(String label) {
    int place =
        study.folder().algorithms().stream().map(StoredAlgorithm::label).toList().indexOf(label);
    return new Heading(study.markedLabel(place), place);
  }

  private ReportTable errors(
      StoredAlgorithm algorithm, int dimension, List<StoredProblem> problems) {
    List<Row> rows = new ArrayList<>();
    for (StoredProblem problem : problems) {
      List<Cell> cells =
          figures(runs.errors(problem, algorithm.label()))
              .mapToObj(figure -> Cell.of(Double.isNaN(figure) ? "" : Words.scientific(figure, 5)))
              .toList();
      rows.add(new Row(Heading.of("F" + competition.number(problem.name())), cells));
    }
    return new ReportTable(
        folder() + "-" + algorithm.tag() + "-D" + dimension,
        heading(algorithm.label()).text() + " on " + title() + ", D = " + dimension,
        "Final errors; one below 1e-8 counts as "
            + Numbers.text(competition.recorded(0))
            + ". Std divides by the runs less 1."
            + (problems.get(0).caveat().isPresent()
                ? " The data is generated, not the official data."
                : ""),
        "Function",
        Stream.of("Best", "Worst", "Median", "Mean", "Std").map(Heading::of).toList(),
        rows);
  }
}
