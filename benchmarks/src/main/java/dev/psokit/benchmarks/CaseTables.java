package dev.psokit.benchmarks;

import dev.psokit.auto.Auto;
import dev.psokit.benchmarks.SolvedCase.Within;
import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * How often auto solves problems with constraints, integers, data or noise. Nothing is timed. The
 * environment variable NIST names the folder of NIST's regression data, if there is one.
 */
final class CaseTables {
  private static final Path CASES = Path.of("benchmarks", "cases");
  private static final int SEEDS = 10;
  private static final int NOISY_DIMENSION = 10;

  private CaseTables() {}

  static void print() throws IOException {
    Markdown.header("Problems", "Budget", "Runs solved", "Runs missed");
    List<SolvedCase> constrained = inFolder("constrained", Within.ABSOLUTE);
    List<SolvedCase> others = inFolder("other-constrained", Within.ABSOLUTE);
    rows("constrained", constrained, 200, 2000, 10_000);
    rows("other-constrained", others, 200, 2000);
    for (String folder : List.of("mixed-integer", "other-mixed-integer", "other-fits")) {
      rows(folder, inFolder(folder, Within.RELATIVE), 2000);
    }
    rows(
        "CEC 2006, inequalities as their maximum",
        Stream.concat(constrained.stream(), others.stream())
            .filter(one -> one.name().startsWith("g") && one.problem().equalities().isEmpty())
            .map(SolvedCase::withLargestConstraint)
            .toList(),
        2000);
    rows("engineering", engineering(), 200, 1000);
    String nist = System.getenv("NIST");
    if (nist != null) {
      rows("NIST in boxes", SolvedCase.nist(Path.of(nist), true), 2000);
      rows("NIST from its starts", SolvedCase.nist(Path.of(nist), false), 2000);
    }

    noise();
  }

  private static List<SolvedCase> inFolder(String name, Within within) throws IOException {
    return SolvedCase.inFolder(CASES.resolve(name), within);
  }

  private static List<SolvedCase> engineering() {
    return Stream.of("welded-beam", "pressure-vessel", "spring", "speed-reducer", "three-bar-truss")
        .map(name -> Problems.create(name, Problems.named(name).fixedDimension().orElseThrow(), 1))
        .map(problem -> SolvedCase.of(problem, Within.RELATIVE))
        .toList();
  }

  private static void rows(String title, List<SolvedCase> cases, long... budgets) {
    for (long budget : budgets) {
      List<String> missed = new ArrayList<>();
      long solved = 0;
      for (SolvedCase one : cases) {
        long count =
            LongStream.rangeClosed(1, SEEDS)
                .filter(s -> one.isSolvedBy(one.run(budget, s)))
                .count();
        solved += count;
        if (count < SEEDS) {
          missed.add(one.name() + " " + (SEEDS - count));
        }
      }
      int runs = SEEDS * cases.size();
      Markdown.row(
          "| %s | %,d D | %d of %d (%.1f%%) | %s |",
          title, budget, solved, runs, 100.0 * solved / runs, String.join(", ", missed));
    }
  }

  /** The noise is not declared. */
  private static void noise() {
    double[] lower = new double[NOISY_DIMENSION];
    double[] upper = new double[NOISY_DIMENSION];
    Arrays.fill(lower, -5);
    Arrays.fill(upper, 5);
    double[] errors = new double[SEEDS];
    double[] biases = new double[SEEDS];
    double[] standardErrors = new double[SEEDS];
    for (int run = 0; run < SEEDS; run++) {
      RandomStream noise = RandomStream.seeded(-1 - run);
      Outcome outcome =
          Auto.builder(
                  FunctionProblem.minimize(x -> ellipsoid(x) + noise.nextGaussian(), lower, upper))
              .maxEvaluations(2000 * NOISY_DIMENSION)
              .onNotice(notice -> {})
              .seed(run + 1)
              .solve();
      errors[run] = ellipsoid(outcome.bestPoint());
      biases[run] = outcome.bestValue() - errors[run];
      standardErrors[run] = outcome.standardError().orElseThrow();
    }
    Markdown.header("Noisy ellipsoid, 2,000 D", "Least", "Median", "Largest");
    spread("True error", errors);
    spread("Reported less true value", biases);
    spread("Reported standard error", standardErrors);
  }

  /** Its axes' weights run from 1 to a million, and its least value is 0. */
  private static double ellipsoid(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += Math.pow(1e6, j / (x.length - 1.0)) * Math.pow(x[j] - 3 * Math.sin(j + 1), 2);
    }
    return sum;
  }

  private static void spread(String title, double[] values) {
    Summary all = Summary.of(values);
    Markdown.row("| %s | %.3f | %.3f | %.3f |", title, all.best(), all.median(), all.worst());
  }
}
