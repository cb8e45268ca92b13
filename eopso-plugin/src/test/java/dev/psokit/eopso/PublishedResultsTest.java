package dev.psokit.eopso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.Counter;
import dev.psokit.problems.Problems;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Zhou et al. 2013, Tables 2 and 5: D = 30 and 200,000 evaluations, at fewer runs. */
@Tag("slow")
class PublishedResultsTest {
  private static List<Outcome> runs(String problem, Eopso.Variant variant) {
    return IntStream.rangeClosed(1, 5)
        .mapToObj(
            run ->
                Eopso.builder(Problems.create(problem, 30, run))
                    .variant(variant)
                    .maxEvaluations(200_000)
                    .seed(run)
                    .onNotice(notice -> {})
                    .solve())
        .toList();
  }

  private static double median(String problem, Eopso.Variant variant) {
    return runs(problem, variant).stream().mapToDouble(Outcome::bestValue).sorted().toArray()[2];
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13})
  void solvesTheFunctionsWhoseOptimumIsTheOrigin(int function) {
    assertThat(median("eopso-f" + function, Eopso.Variant.EOPSO)).isLessThan(1e-8);
  }

  @Test
  void alwaysSucceedsOnRosenbrockWithAboutThePrintedMutations() {
    assertThat(runs("eopso-f2", Eopso.Variant.EOPSO))
        .allSatisfy(
            outcome -> {
              assertThat(outcome.iterationsToThreshold()).isPresent();
              assertThat(outcome.counters().get(Counter.SUCCESSFUL_MUTATIONS))
                  .isBetween(690L / 2, 690L * 2);
            });
  }

  @Test
  void theCauchyMutationIsWellAheadOfNoneOnSchwefel() {
    assertThat(1.3 * median("eopso-f8", Eopso.Variant.CM))
        .isLessThan(median("eopso-f8", Eopso.Variant.NULL));
  }

  @Test
  void failsOnRastriginOnceItIsShifted() {
    assertThat(median("eopso-f6-shifted", Eopso.Variant.EOPSO)).isBetween(45.0, 190.0);
  }
}
