package dev.psokit.benchmarks;

import dev.psokit.auto.Auto;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.problems.ProblemFile;
import dev.psokit.problems.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What auto reaches with 30 to 200 evaluations, with the model's opening and without. A run's gap
 * is its error as a share of a typical point's, and its score is the share of the 30 targets
 * 10^-0.2 to 10^-6 that the gap reaches. Nothing is timed.
 */
final class FewEvaluationsTable {
  private static final Path CASES = Path.of("benchmarks", "cases");
  private static final int[] BUDGETS = {30, 60, 100, 200};
  private static final int TARGETS = 30;
  private static final double TARGETS_PER_DECADE = 5;

  /** Seeds and instances up to 20 shaped the design. */
  private static final int FIRST_SEED = 101;

  // A typical point has the median value of the feasible ones among so many uniform points, or of
  // them all if too few are feasible.
  private static final int DRAWS = 20_000;
  private static final int FEWEST_FEASIBLE = 20;

  private FewEvaluationsTable() {}

  static void print() {
    Markdown.header("Problems", "30", "60", "100", "200");
    List<ArrayProblem> ten =
        files(
            "few-evaluations",
            "ackley5 bowl20 branin diode hartmann6 kinks4 levy10 rosenbrock4 wing zakharov8");
    row("Ten with bounds only", ten, 15);
    row("The same at width 8", ten, 5, builder -> builder.width(8).workers(1));
    row("Two with inequalities", files("few-evaluations", "spring g09"), 15);
    row("One with integers, one with failures", files("few-evaluations", "mixed6 holes4"), 15);
    row("BBOB in 2 variables", bbob(2), 3);
    row("BBOB in 10 variables", bbob(10), 3);
    row("Eight classical functions in 6 variables", classical(), 5);
    List<ArrayProblem> constrained = new ArrayList<>(files("constrained", "g01 g02 g07 g19"));
    constrained.addAll(files("other-constrained", "g04 g06 g08 g10 g18 g24 hs072 hs104"));
    row("Twelve with inequalities", constrained, 3);
    List<ArrayProblem> mixed =
        new ArrayList<>(files("mixed-integer", "batch-plant gear-train synthes1 vessel-steps"));
    mixed.addAll(files("other-mixed-integer", "cantilever floudas long-ranges materials yuan"));
    row("Nine with integers or names", mixed, 3);
  }

  private static List<ArrayProblem> files(String folder, String names) {
    return Stream.of(names.split(" ", -1))
        .map(name -> ProblemFile.read(CASES.resolve(folder).resolve(name + ".yaml")).problem())
        .toList();
  }

  private static List<ArrayProblem> bbob(int dimension) {
    return Problems.expand("bbob").stream()
        .map(function -> Problems.create(function.name(), dimension, FIRST_SEED))
        .toList();
  }

  private static List<ArrayProblem> classical() {
    return Stream.of("griewank", "quadric", "weierstrass", "schwefel")
        .flatMap(name -> Stream.of(name + "-shifted", "rotated-" + name + "-shifted"))
        .map(name -> Problems.create(name, 6, 1))
        .toList();
  }

  private static void row(String title, List<ArrayProblem> problems, int seeds) {
    row(title, problems, seeds, builder -> builder);
  }

  private static void row(
      String title, List<ArrayProblem> problems, int seeds, UnaryOperator<Auto.Builder> settings) {
    List<double[]> modelled = new ArrayList<>();
    List<double[]> plain = new ArrayList<>();
    for (ArrayProblem problem : problems) {
      double typical = typicalValue(problem);
      for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
        modelled.add(
            scores(problem, typical, settings.apply(Auto.builder(problem).seed(seed).expensive())));
        plain.add(scores(problem, typical, settings.apply(Auto.builder(problem).seed(seed))));
      }
    }
    String cells =
        IntStream.range(0, BUDGETS.length)
            .mapToObj(k -> mean(modelled, k) + " (" + mean(plain, k) + ")")
            .collect(Collectors.joining(" | "));
    Markdown.row("| %s | %s |", title, cells);
  }

  private static String mean(List<double[]> runs, int budget) {
    double mean = runs.stream().mapToDouble(scores -> scores[budget]).average().orElseThrow();
    return String.format(Locale.ROOT, "%.2f", mean);
  }

  /** The score at each budget, read off one run of the largest. */
  private static double[] scores(ArrayProblem problem, double typical, Auto.Builder run) {
    double optimum = problem.optimum().orElseThrow();
    List<Double> gaps = new ArrayList<>();
    run.maxEvaluations(BUDGETS[BUDGETS.length - 1])
        .onNotice(notice -> {})
        .onEvaluation(
            (point, value, violation) ->
                gaps.add(violation == 0 ? (value - optimum) / (typical - optimum) : Double.NaN))
        .solve();
    return Arrays.stream(BUDGETS)
        .mapToDouble(budget -> score(gaps.subList(0, Math.min(budget, gaps.size()))))
        .toArray();
  }

  private static double score(List<Double> gaps) {
    return IntStream.rangeClosed(1, TARGETS)
            .mapToDouble(k -> Math.pow(10, -k / TARGETS_PER_DECADE))
            .filter(target -> gaps.stream().anyMatch(gap -> gap <= target))
            .count()
        / (double) TARGETS;
  }

  private static double typicalValue(ArrayProblem problem) {
    RandomStream random = RandomStream.seeded(1);
    double[] constraints = new double[problem.numberOfConstraints()];
    double[] all = new double[DRAWS];
    double[] feasible = new double[DRAWS];
    int count = 0;
    try (Objective objective = problem.newObjective()) {
      for (int i = 0; i < DRAWS; i++) {
        double[] point = problem.variables().stream().mapToDouble(v -> draw(v, random)).toArray();
        all[i] = objective.value(point, constraints);
        if (!Double.isNaN(all[i]) && Arrays.stream(constraints).allMatch(g -> g <= 0)) {
          feasible[count++] = all[i];
        }
      }
    }
    return Summary.of(count < FEWEST_FEASIBLE ? all : Arrays.copyOf(feasible, count)).median();
  }

  private static double draw(Variable variable, RandomStream random) {
    return variable.nearest(random.nextDouble(variable.lower(), variable.upper()));
  }
}
