package dev.psokit.benchmarks;

import dev.psokit.benchmarks.SimulatedWorkers.Setup;
import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.internal.CocoTargets;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.Problems;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a run gains by going wide, on {@linkplain SimulatedWorkers a simulated clock}. */
final class WidthTables {
  static final List<String> ALGORITHMS = List.of("auto", "modular-pso", "pso");
  private static final List<Integer> FUNCTIONS = List.of(2, 3, 6, 7, 8, 10, 13, 15, 17, 20, 21, 24);
  private static final List<Integer> DIMENSIONS = List.of(5, 10);
  private static final int RUNS = 15;
  private static final List<Integer> WORKERS = List.of(4, 8, 32, 128);
  private static final List<Double> SIGMAS = List.of(0.0, 0.3, 1.0);
  private static final double TIME_LIMIT = 100;
  private static final int BUDGET = 1000;

  /** One run. Its number is also its seed and its problem's instance. */
  record Case(int function, int dimension, int number) {
    ArrayProblem problem() {
      return Problems.create("bbob-f" + function, dimension, number);
    }
  }

  /**
   * What a run reached, or the mean of several.
   *
   * @param score the share of {@link CocoTargets}
   * @param busy the share of the workers' time
   */
  record Result(double score, double busy, double evaluations) {}

  private WidthTables() {}

  static void print() {
    printUnderATimeLimit();
    printUnderABudget();
  }

  private static void printUnderATimeLimit() {
    List<String> heads = new ArrayList<>(List.of("Algorithm", "σ"));
    WORKERS.forEach(workers -> heads.add(workers + " workers"));
    Markdown.header(heads.toArray(String[]::new));
    double leastBusy = 1;
    for (String algorithm : ALGORITHMS) {
      for (double sigma : SIGMAS) {
        StringBuilder cells = new StringBuilder();
        for (int workers : WORKERS) {
          Setup setup = new Setup(workers, sigma, TIME_LIMIT);
          Result narrow = mean(one -> timed(algorithm, one, setup, 1));
          Result wide = mean(one -> timed(algorithm, one, setup, workers));
          leastBusy = Math.min(leastBusy, wide.busy());
          cells.append(String.format(Locale.ROOT, " %.3f → %.3f |", narrow.score(), wide.score()));
        }
        Markdown.row("| `%s` | %.1f |%s", algorithm, sigma, cells);
      }
    }
    Markdown.row("%nThe wide runs used at least %.1f%% of the workers' time.", 100 * leastBusy);
  }

  private static void printUnderABudget() {
    Markdown.header("Algorithm", "Workers", "Width", "Score", "Busy workers");
    for (String algorithm : ALGORITHMS) {
      for (int workers : List.of(8, 32)) {
        for (int width : List.of(1, workers)) {
          Setup setup = new Setup(workers, 1, Double.POSITIVE_INFINITY);
          Result result = mean(one -> run(algorithm, one, setup, width, BUDGET));
          Markdown.row(
              "| `%s` | %d | %d | %.3f | %.1f |",
              algorithm, workers, width, result.score(), result.busy() * workers);
        }
      }
    }
  }

  private static Result mean(Function<Case, Result> run) {
    List<Result> results = new ArrayList<>();
    for (int function : FUNCTIONS) {
      for (int dimension : DIMENSIONS) {
        IntStream.rangeClosed(1, RUNS)
            .forEach(number -> results.add(run.apply(new Case(function, dimension, number))));
      }
    }
    return new Result(
        results.stream().mapToDouble(Result::score).average().orElseThrow(),
        results.stream().mapToDouble(Result::busy).average().orElseThrow(),
        results.stream().mapToDouble(Result::evaluations).average().orElseThrow());
  }

  /**
   * The inertia of {@code pso} would follow the real clock, so it gets as its budget the
   * evaluations that fit into the time. A first run counts them, as no time depends on a point.
   */
  static Result timed(String algorithm, Case one, Setup setup, int width) {
    Result result = run(algorithm, one, setup, width, 0);
    return algorithm.equals("pso")
        ? run(algorithm, one, setup, width, (long) result.evaluations() + setup.workers())
        : result;
  }

  /** One run. With a budget of 0, only time limits it. */
  static Result run(String algorithm, Case one, Setup setup, int width, long budget) {
    ArrayProblem problem = one.problem();
    Optimizer.Builder builder =
        OptimizerBenchmark.quiet(Algorithms.named(algorithm), problem)
            .seed(one.number())
            .workers(setup.workers())
            .width(width);
    if (budget == 0) {
      builder.unlimitedEvaluations().maxTime(Duration.ofDays(1));
    } else {
      builder.maxEvaluations(budget);
    }
    Optimizer optimizer = builder.build();
    SimulatedWorkers workers =
        new SimulatedWorkers(
            problem, setup, Objects.hash(one.function(), one.dimension(), one.number()));
    workers.run(optimizer);
    Outcome outcome = optimizer.outcome();
    double error = outcome.bestValue() - problem.optimum().orElseThrow();
    long reached =
        IntStream.range(0, CocoTargets.COUNT).filter(k -> error <= CocoTargets.at(k)).count();
    return new Result(
        reached / (double) CocoTargets.COUNT, workers.busyShare(), (double) outcome.evaluations());
  }
}
