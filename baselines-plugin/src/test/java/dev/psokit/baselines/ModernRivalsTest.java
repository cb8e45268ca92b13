package dev.psokit.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Medians of a few runs, each in a band around a figure from elsewhere. */
class ModernRivalsTest {
  private static final String DATA = "psokit.cec2017.data";

  @AfterEach
  void forgetTheData() {
    System.clearProperty(DATA);
  }

  /** The authors' programs; for HPSO-TVAC, Gong et al. 2016 and a separate implementation. */
  @ParameterizedTest(name = "{0} {1} on {2} ends near {6}")
  @CsvSource({
    // algorithm, settings, problem, dimension, budget, runs, reference, least, most
    "hclpso, , sphere, 10, 20000, 7, 2.7e-12, 2.7e-14, 2.7e-10",
    "hclpso, , quadric, 10, 20000, 7, 4.3e-4, 4e-5, 1e-2",
    "hclpso, , rastrigin, 10, 20000, 7, 1.15, 0.005, 4",
    "sl-pso, , sphere, 30, 150000, 7, 6.6e-67, 6.6e-69, 6.6e-65",
    "sl-pso, , rastrigin, 30, 150000, 3, 13.9, 6, 27",
    "sl-pso, , sphere, 300, 30000, 3, 3.7e4, 2.59e4, 4.81e4",
    "cso, , sphere, 30, 150000, 7, 1.1e-54, 1.1e-56, 1.1e-52",
    "cso, , rastrigin, 30, 150000, 3, 8.95, 2.5, 16",
    "cso, swarm-size=100 center-pull=0.1, sphere, 500, 25000, 3, 1.9e4, 1.33e4, 2.47e4",
    "hpso-tvac, swarm-size=50, sphere, 30, 300000, 3, 4.87e-87, 1e-105, 1e-80",
    "hpso-tvac, swarm-size=50, quadric, 30, 300000, 3, 5.63e-12, 1e-15, 1e-10",
    "hpso-tvac, swarm-size=50 update=generational, sphere, 30, 300000, 3, 4.6e-45, 1e-55, 1e-40"
  })
  @Tag("slow")
  void swarmsMatchTheirReferences(
      String algorithm,
      @Nullable String settings,
      String problem,
      int dimension,
      int budget,
      int runs,
      double reference,
      double least,
      double most) {
    assertThat(median(algorithm, settings, Problems.create(problem, dimension, 1), budget, runs))
        .as("the reference is %s", reference)
        .isBetween(least, most);
  }

  /** The authors' medians for jSO and L-SRTDE; for the swarms, a separate implementation's. */
  @ParameterizedTest(name = "{0} on f{1} in {2} variables ends near {3}")
  @CsvSource({
    // algorithm, function, dimension, reference, least, most
    "jso, 1, 10, 0, 0, 1e-8",
    "jso, 4, 10, 0, 0, 1e-8",
    "jso, 7, 10, 11.8, 10.4, 13.5",
    "jso, 5, 30, 8.02, 4.5, 14",
    "l-srtde, 3, 10, 0, 0, 1e-8",
    "l-srtde, 9, 10, 0, 0, 1e-8",
    "l-srtde, 5, 30, 1.99, 0, 4.5",
    "l-srtde, 10, 30, 246, 0, 800",
    "hclpso, 7, 10, 15.4, 8, 23",
    "sl-pso, 7, 10, 13.1, 10.4, 28",
    "cso, 7, 10, 11.3, 10.3, 14",
    "hpso-tvac, 5, 10, 16.9, 6, 36"
  })
  @Tag("slow")
  void matchesItsReferenceOnCec2017(
      String algorithm, int function, int dimension, double reference, double least, double most) {
    Path folder = Path.of(System.getProperty("psokit.reference", "../../shared"), "data/cec2017");
    assumeTrue(
        Files.exists(folder), folder + " is not here; see Reference data in CONTRIBUTING.md");
    System.setProperty(DATA, folder.toString());
    ArrayProblem problem = Problems.create("cec2017-f" + function, dimension, 1);
    assertThat(median(algorithm, null, problem, 10_000 * dimension, 3))
        .as("the reference is %s", reference)
        .isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({
    "jso, 1, 4, 4",
    "jso, 10, 182, 182",
    "jso, 30, 466, 466",
    "l-srtde, 10, 200, 200",
    "sl-pso, 30, 103, 102",
    "cso, 30, 100, 50"
  })
  void startsWithThePublishedPopulation(String algorithm, int dimension, long size, long next) {
    TreeSet<Long> spent = new TreeSet<>();
    Optimizer.builder(Algorithms.named(algorithm), Problems.create("sphere", dimension, 1))
        .maxIterations(2)
        .onProgress(now -> spent.add(now.evaluations()))
        .seed(1)
        .solve();
    assertThat(spent).startsWith(size, size + next);
  }

  private static double median(
      String algorithm, @Nullable String settings, ArrayProblem problem, int budget, int runs) {
    Optimizer.Builder builder =
        Optimizer.builder(Algorithms.named(algorithm), problem).maxEvaluations(budget);
    for (String setting : settings == null ? new String[0] : settings.split(" ")) {
      builder.set(setting.split("=")[0], setting.split("=")[1]);
    }
    return LongStream.rangeClosed(1, runs)
        .mapToDouble(seed -> builder.seed(seed).solve().bestValue())
        .map(value -> value - problem.optimum().orElseThrow())
        .sorted()
        .toArray()[runs / 2];
  }
}
