package dev.psokit.benchmarks;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.core.plugin.Domain;
import dev.psokit.core.plugin.Domain.Interval;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.statistics.Friedman;
import dev.psokit.experiments.tune.Tuner;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Racing against random sampling with the same ranges and number of runs. Sampling runs the
 * defaults and uniform settings equally often, and takes the best mean rank. Each winner is scored
 * by the mean decimal logarithm of its errors on unseen instances.
 */
final class TuningTable {
  private static final List<String> ALGORITHMS = List.of("eopso", "dmpsorh", "l-shade");
  private static final List<String> PROBLEMS =
      List.of("bbob-f2", "bbob-f3", "bbob-f6", "bbob-f8", "bbob-f14");
  private static final int[] RUNS_PER_SAMPLE = {5, 10, 25};
  private static final int DIMENSION = 10;
  private static final int EVALUATIONS = 3000;
  private static final int TRIALS = 1000;
  private static final int SEEDS = 10;
  private static final int UNSEEN_FROM = 1001;
  private static final int UNSEEN = 20;

  private TuningTable() {}

  static void print() throws IOException {
    Markdown.header(
        "Algorithm", "Defaults", "Racing", "Sampling, 5 runs each", "10 runs", "25 runs");
    for (String algorithm : ALGORITHMS) {
      double[] racing = new double[SEEDS];
      for (int seed = 0; seed < SEEDS; seed++) {
        racing[seed] = score(algorithm, raced(algorithm, seed + 1));
      }
      StringBuilder cells = new StringBuilder();
      for (int runs : RUNS_PER_SAMPLE) {
        double[] sampling = new double[SEEDS];
        Arrays.setAll(sampling, seed -> score(algorithm, sampled(algorithm, runs, seed + 1)));
        long wins = IntStream.range(0, SEEDS).filter(i -> racing[i] < sampling[i]).count();
        cells.append(String.format(Locale.ROOT, " %.2f (%d) |", mean(sampling), wins));
      }
      Markdown.row(
          "| `%s` | %.2f | %.2f |%s", algorithm, score(algorithm, Map.of()), mean(racing), cells);
    }
  }

  private static Map<String, String> raced(String algorithm, long seed) throws IOException {
    Path folder = Files.createTempDirectory("psokit-tuning");
    try {
      return Tuner.of(algorithm)
          .problems(PROBLEMS.toArray(String[]::new))
          .dimensions(DIMENSION)
          .budget(Budget.evaluations(EVALUATIONS))
          .trials(TRIALS)
          .seed(seed)
          .run(folder)
          .parameters();
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static Map<String, String> sampled(String algorithm, int runs, long seed) {
    RandomStream random = RandomStream.seeded(seed);
    List<DoubleProblem> problems = instances(1, runs / PROBLEMS.size());
    long firstSeed = random.nextLong();
    List<Map<String, String>> settings = new ArrayList<>();
    double[][] errors = new double[runs][TRIALS / runs];
    for (Map<String, String> next = Map.of();
        settings.size() < TRIALS / runs;
        next = uniform(algorithm, random)) {
      try {
        for (int i = 0; i < runs; i++) {
          errors[i][settings.size()] = error(algorithm, next, problems.get(i), firstSeed + i);
        }
        settings.add(next);
      } catch (InvalidInputException refused) {
        // As in racing, a setting that the algorithm refuses costs nothing.
      }
    }
    double[] ranks = Friedman.of(errors).meanRanks();
    return settings.get(
        IntStream.range(0, ranks.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> ranks[i]))
            .orElseThrow());
  }

  private static Map<String, String> uniform(String algorithm, RandomStream random) {
    Map<String, String> values = new HashMap<>();
    for (Parameter<?> parameter : Algorithms.named(algorithm).parameters()) {
      parameter.tuning().ifPresent(range -> values.put(parameter.name(), uniform(range, random)));
    }
    return values;
  }

  private static String uniform(Domain domain, RandomStream random) {
    if (!(domain instanceof Interval range)) {
      List<String> names = ((Domain.Choices) domain).names();
      return names.get(random.nextInt(names.size()));
    }
    double end = range.most() + (range.whole() ? 1 : 0);
    double value =
        range.logarithmic()
            ? Math.exp(random.nextDouble(Math.log(range.least()), Math.log(end)))
            : random.nextDouble(range.least(), end);
    return Double.toString(range.whole() ? Math.floor(value) : value);
  }

  private static double score(String algorithm, Map<String, String> values) {
    List<DoubleProblem> problems = instances(UNSEEN_FROM, UNSEEN);
    double[] logarithms = new double[problems.size()];
    Arrays.setAll(logarithms, i -> Math.log10(error(algorithm, values, problems.get(i), i)));
    return mean(logarithms);
  }

  private static List<DoubleProblem> instances(int first, int count) {
    return IntStream.range(first, first + count)
        .boxed()
        .flatMap(
            number -> PROBLEMS.stream().map(name -> Problems.named(name).create(DIMENSION, number)))
        .toList();
  }

  private static double error(
      String algorithm, Map<String, String> values, DoubleProblem problem, long seed) {
    Optimizer.Builder builder = Optimizer.builder(Algorithms.named(algorithm), problem);
    values.forEach(builder::set);
    Optimizer optimizer =
        builder.maxEvaluations(EVALUATIONS).seed(seed).onNotice(any -> {}).build();
    optimizer.run();
    return Math.max(1e-8, optimizer.outcome().error().orElseThrow());
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
