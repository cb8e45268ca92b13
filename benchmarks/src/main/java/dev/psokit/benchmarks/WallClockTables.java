package dev.psokit.benchmarks;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.experiments.study.Study;
import dev.psokit.problems.ProblemFile;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What takes too long, or too many threads or processes, for JMH. */
final class WallClockTables {
  private static final int RUNS = 10;
  private static final int DIMENSION = OptimizerBenchmark.DIMENSION;
  private static final List<String> PROBLEMS = List.of("sphere-shifted", "rastrigin-shifted");

  private WallClockTables() {}

  /** The yardstick of start-up. */
  public static final class OneLine {
    private OneLine() {}

    public static void main(String[] arguments) {
      System.out.println("one line");
    }
  }

  static void study() {
    double[] seconds = medians(5, WallClockTables::runsAlone, () -> study(1), () -> study(2));
    Markdown.header("100 runs of 200,000 evaluations", "Seconds", "Ratio");
    Markdown.row("| in a loop, nothing stored | %.2f | |", seconds[0]);
    Markdown.row(
        "| as a study on 1 thread | %.2f | %+.1f%% |",
        seconds[1], 100 * (seconds[1] / seconds[0] - 1));
    Markdown.row(
        "| as a study on 2 threads | %.2f | %.2f times as fast |",
        seconds[2], seconds[1] / seconds[2]);
  }

  private static void runsAlone() {
    for (String algorithm : OptimizerBenchmark.PAPERS) {
      for (String problem : PROBLEMS) {
        for (int run = 1; run <= RUNS; run++) {
          OptimizerBenchmark.quiet(
                  Algorithms.named(algorithm), Problems.create(problem, DIMENSION, run))
              .maxEvaluations(OptimizerBenchmark.EVALUATIONS)
              .seed(run)
              .solve();
        }
      }
    }
  }

  private static void study(int threads) {
    try {
      Study.builder()
          .algorithms(OptimizerBenchmark.PAPERS.toArray(String[]::new))
          .problems(PROBLEMS.toArray(String[]::new))
          .dimensions(DIMENSION)
          .runs(RUNS)
          .budget(Budget.evaluations(OptimizerBenchmark.EVALUATIONS))
          .build()
          .runner(Files.createTempDirectory(Path.of("benchmarks", "target"), "study"))
          .threads(threads)
          .run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The runs on one worker sleep side by side, which saves minutes and costs no processor time. */
  static void workers() {
    List<String> names =
        List.of(
            "pso",
            "eopso",
            "cbmpso",
            "eipso",
            "l-shade",
            "dmpsorh",
            "dmpso-perl",
            "cma-es",
            "auto",
            "jmetal-de",
            "jmetal-ga");
    List<CompletableFuture<Double>> alone =
        names.stream()
            .map(
                name ->
                    CompletableFuture.supplyAsync(
                        () -> sleepyRun(name, 1), task -> new Thread(task).start()))
            .toList();
    alone.forEach(CompletableFuture::join);
    Markdown.header("Algorithm", "1 worker, s", "8 workers, s", "Faster");
    for (int i = 0; i < names.size(); i++) {
      double one = alone.get(i).join();
      double eight = sleepyRun(names.get(i), 8);
      Markdown.row("| `%s` | %.1f | %.1f | %.1f |", names.get(i), one, eight, one / eight);
    }
  }

  private static double sleepyRun(String algorithm, int workers) {
    ArrayProblem sphere = Problems.create("sphere-shifted", 10, 1);
    FunctionProblem.Builder sleepy = FunctionProblem.builder();
    sphere.variables().forEach(sleepy::variable);
    FunctionProblem problem =
        sleepy.minimize(
            x -> {
              long wake = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(10);
              while (System.nanoTime() - wake < 0) {
                LockSupport.parkNanos(wake - System.nanoTime());
              }
              return sphere.value(x);
            });
    return seconds(
        () ->
            OptimizerBenchmark.quiet(Algorithms.named(algorithm), problem)
                .maxEvaluations(2000)
                .seed(1)
                .workers(workers)
                .solve());
  }

  /** Wide runs on 16 real processes, under a time limit. */
  static void processes() {
    Markdown.header("Algorithm", "Evaluations", "Workers' time used");
    for (String name : WidthTables.ALGORITHMS) {
      ArrayProblem sleeper = ProblemFile.read(Path.of("benchmarks/sleeper/problem.yaml")).problem();
      Outcome outcome =
          OptimizerBenchmark.quiet(Algorithms.named(name), sleeper)
              .unlimitedEvaluations()
              .maxTime(Duration.ofSeconds(30))
              .workers(16)
              .solve();
      Markdown.row(
          "| `%s` | %d | %.0f%% |",
          name, outcome.evaluations(), 100 * outcome.workersBusy().orElseThrow());
    }
  }

  static void startUp() {
    double[] seconds =
        medians(
            21,
            () -> start("java", "-cp", "benchmarks/target/classes", OneLine.class.getName()),
            () -> start("./psokit", "list"));
    Markdown.header("Process", "ms", "Ratio");
    Markdown.row("| a JVM that prints one line | %.0f | |", 1000 * seconds[0]);
    Markdown.row("| `./psokit list` | %.0f | %.1f |", 1000 * seconds[1], seconds[1] / seconds[0]);
  }

  private static void start(String... command) {
    Processes.run(new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD));
  }

  /**
   * Times the tasks in turn, so that a drift of the machine affects all, after one round unseen.
   */
  private static double[] medians(int rounds, Runnable... tasks) {
    Arrays.stream(tasks).forEach(Runnable::run);
    double[][] times = new double[tasks.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int task = 0; task < tasks.length; task++) {
        times[task][round] = seconds(tasks[task]);
      }
    }
    return Arrays.stream(times).mapToDouble(row -> Summary.of(row).median()).toArray();
  }

  private static double seconds(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
