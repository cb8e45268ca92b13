package dev.psokit.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.problems.Problems;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Thirty variables and 200,000 evaluations. Each band holds the figure of an independent trial
 * implementation, given beside it, and is wide enough for the median of any three seeds.
 */
@Tag("slow")
class ReferenceFiguresTest {
  @ParameterizedTest(name = "{0} on {2} ends near {3}")
  @CsvSource({
    // algorithm, variant, problem, reference, least, most
    "pso, , eopso-f1, 1.7e-31, 1e-40, 1e-26",
    "pso, , eopso-f6, 27.3, 10, 50",
    "pso, , sphere-shifted, 5.7e-28, 0, 1e-22",
    "opso, , eopso-f1, 9.4e-74, 1e-88, 1e-66",
    "opso, , eopso-f6, 57.8, 15, 110",
    "gopso, , eopso-f1, 5.7e-232, 1e-290, 1e-200",
    "gopso, , eopso-f2, 9.12, 4, 16",
    "gopso, , eopso-f6-shifted, 70, 25, 140",
    "clpso, released, eopso-f1, 2.9e-19, 1e-20, 1e-17",
    "clpso, released, eopso-f6, 2.5e-10, 1e-12, 1e-8",
    "clpso, article, eopso-f1, 6.9e-13, 2e-14, 1e-11",
    "clpso, article, eopso-f6, 1.7e-5, 1e-7, 1e-3",
    "upso, , eopso-f1, 6.1e-87, 1e-90, 1e-84",
    "upso, , eopso-f2, 15.5, 12, 18",
    "upso, , eopso-f6, 67.4, 30, 110",
    "fdr-pso, , eopso-f1, 5.9e-104, 1e-116, 1e-94",
    "fdr-pso, , eopso-f6, 32.4, 14, 55",
    "fips, , eopso-f1, 3.4e-12, 5e-13, 3e-11",
    "fips, , eopso-f6, 66.5, 35, 110",
    "wfips, , eopso-f1, 1.9e-13, 2e-14, 1.5e-12",
    "wfips, , eopso-f6, 58.3, 30, 100",
    "cpso-h, , eopso-f1, 1.9e-115, 1e-130, 1e-105",
    "cpso-h, , eopso-f6, 0.14, 0, 2.5",
    "cpso-h, , eopso-f8, 1050, 300, 1900",
    "spso-2011, , eopso-f1, 1.5e-154, 1e-164, 1e-148",
    "spso-2011, , eopso-f6, 27.5, 12, 55",
    "jmetal-de, , sphere-shifted, 4e-23, 1e-24, 1e-21",
    "jmetal-ga, , sphere-shifted, 0.019, 0.005, 0.06",
    "jmetal-ssga, , sphere-shifted, 1e-3, 2e-4, 6e-3",
    "jmetal-es, , sphere-shifted, 1e-3, 1e-4, 5e-3",
    "jmetal-spso2007, , sphere-shifted, 1.6e4, 4e3, 5e4",
    "jmetal-spso2011, , sphere-shifted, 4e-28, 0, 1e-25",
  })
  void medianLiesInTheBand(
      String algorithm,
      String variant,
      String problem,
      double reference,
      double least,
      double most) {
    assertThat(medianOfThree(algorithm, variant, problem, 30, 200_000))
        .as("the reference is %s", reference)
        .isBetween(least, most);
  }

  @Test
  void jmetalCmaEsStallsOnASphereAsItsCaveatSays() {
    assertThat(Algorithms.named("jmetal-cmaes").caveat()).isPresent();
    assertThat(medianOfThree("jmetal-cmaes", null, "sphere-shifted", 10, 50_000))
        .isBetween(1e-4, 50.0);
  }

  @Test
  void randomSearchFindsWhatUniformPointsShould() {
    // The best of n points in a square of area A has a median squared distance of A ln 2 / (pi n).
    double expected = 200 * 200 * Math.log(2) / (Math.PI * 1000);
    long below =
        LongStream.range(0, 200)
            .filter(seed -> run("random-search", null, "sphere", 2, 1000, seed) < expected)
            .count();
    assertThat(below).isBetween(70L, 130L);
  }

  private static double medianOfThree(
      String algorithm, String variant, String problem, int dimension, int budget) {
    return LongStream.rangeClosed(1, 3)
        .mapToDouble(seed -> run(algorithm, variant, problem, dimension, budget, seed))
        .sorted()
        .toArray()[1];
  }

  private static double run(
      String algorithm, String variant, String problem, int dimension, int budget, long seed) {
    Optimizer.Builder builder =
        Optimizer.builder(Algorithms.named(algorithm), Problems.create(problem, dimension, 1));
    if (variant != null) {
      builder.set("variant", variant);
    }
    return builder.maxEvaluations(budget).seed(seed).solve().bestValue();
  }
}
