package dev.psokit.dmpsorh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.Counter;
import dev.psokit.problems.Problems;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tang et al. 2021, Tables 2 and 3: D = 30 and 3,000 iterations, at fewer runs. */
@Tag("slow")
class PublishedResultsTest {
  private static Outcome run(String problem, Dmpsorh.Variant variant, int run) {
    return Dmpsorh.builder(Problems.create(problem, 30, run))
        .variant(variant)
        .maxIterations(3000)
        .seed(run)
        .onNotice(notice -> {})
        .solve();
  }

  @ParameterizedTest
  @CsvSource({
    "DMPSORH, f1, 0, 1e-100",
    "DMPSORH, f2, 2e-8, 2e-6",
    "DMPSORH, f6, 0, 1e-8",
    "DMPSORH, f7, 3.81e-4, 3.83e-4",
    "DMPSORH, f9, 0, 1e-8",
    "DMPSORH, f10, 2e-12, 2e-10",
    "DMPSORH, f13, 0.015, 0.15",
    "DMPSORH, f6-shifted, 30, 125",
    "BPSO, f1, 200, 900",
    "BPSO, f6, 33, 135",
    "PSOR, f1, 1e-7, 1e-3",
    "DMPSOR, f2, 0.005, 0.9"
  })
  void theMedianErrorIsNearTheKnownOne(
      Dmpsorh.Variant variant, String function, double least, double most) {
    double median =
        IntStream.rangeClosed(1, 9)
            .mapToDouble(run -> run("dmpsorh-" + function, variant, run).error().orElseThrow())
            .sorted()
            .toArray()[4];
    assertThat(median).isBetween(least, most);
  }

  @Test
  void theMutationCostsHalfAsMuchAgain() {
    assertThat(run("dmpsorh-f1", Dmpsorh.Variant.DMPSORH, 1).evaluations()).isEqualTo(136_530);
    assertThat(run("dmpsorh-f1", Dmpsorh.Variant.DMPSOR, 1).evaluations()).isEqualTo(90_030);
  }

  @Test
  void countsAboutThePrintedSuccessesOnRosenbrock() {
    assertThat(
            run("dmpsorh-f3", Dmpsorh.Variant.DMPSORH, 1)
                .counters()
                .get(Counter.SUCCESSFUL_MUTATIONS))
        .isCloseTo(2820L, withinPercentage(10));
  }
}
