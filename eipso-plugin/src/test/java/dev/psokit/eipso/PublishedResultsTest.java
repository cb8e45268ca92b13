package dev.psokit.eipso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Outcome;
import dev.psokit.problems.Problems;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Xu et al. 2008, Table 2: D = 10 and 4,000 generations, at fewer runs. */
@Tag("slow")
class PublishedResultsTest {
  private static double median(String problem, Eipso.Variant variant) {
    return IntStream.rangeClosed(1, 11)
        .mapToDouble(
            run ->
                Eipso.builder(Problems.create(problem, 10, run))
                    .variant(variant)
                    .maxIterations(4000)
                    .seed(run)
                    .onNotice(notice -> {})
                    .solve()
                    .bestValue())
        .sorted()
        .toArray()[5];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"eipso-f1", "eipso-f3", "eipso-f4", "eipso-f5", "eipso-f6", "eipso-f4-shifted"})
  void solvesTheSeparableFunctionsWhereverTheOptimumIs(String problem) {
    assertThat(median(problem, Eipso.Variant.EIPSO)).isLessThan(1e-8);
  }

  @Test
  void endsNearThePrintedValueOnGriewank() {
    assertThat(median("eipso-f2", Eipso.Variant.EIPSO)).isBetween(0.02, 0.15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eipso-f4", "eipso-f5", "eipso-f6"})
  void theStandardSwarmIsFarBehind(String problem) {
    assertThat(median(problem, Eipso.Variant.SPSO)).isGreaterThan(0.5);
  }

  @Test
  void bothKindsOfGenerationCostTheSwarmSize() {
    Outcome outcome =
        Eipso.builder(Problems.create("sphere", 5, 1))
            .swarmSize(7)
            .maxIterations(100)
            .seed(1)
            .solve();
    assertThat(outcome.evaluations()).isEqualTo(7 + 7 * 100);
  }
}
