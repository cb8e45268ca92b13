package dev.psokit.dmpsoperl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Outcome;
import dev.psokit.problems.Problems;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Liang et al. 2024, Tables 4 and 5: D = 30 and 3,000 iterations, at fewer runs. */
@Tag("slow")
class PublishedResultsTest {
  private static Outcome run(String problem, DmpsoPerl.Variant variant, int run) {
    return DmpsoPerl.builder(Problems.create(problem, 30, run))
        .variant(variant)
        .maxIterations(3000)
        .seed(run)
        .onNotice(notice -> {})
        .solve();
  }

  @ParameterizedTest
  @CsvSource({
    "DMPSO_PERL, f1, 0, 1e-8",
    "DMPSO_PERL, f2, 0, 1e-8",
    "DMPSO_PERL, f4, 0, 1e-8",
    "DMPSO_PERL, f5, 0, 1e-8",
    "DMPSO_PERL, f6, 0, 1e-8",
    "DMPSO_PERL, f7, 3.81e-4, 9.4e-4",
    "DMPSO_PERL, f8, 0, 1e-8",
    "DMPSO_PERL, f6-shifted, 90, 350",
    "DMPSO, f6, 0, 1e-8",
    "PSO_PERL, f1, 0, 1e-8",
    "SPSO, f6, 21, 84"
  })
  void theMedianErrorIsNearTheKnownOne(
      DmpsoPerl.Variant variant, String function, double least, double most) {
    double median =
        IntStream.rangeClosed(1, 7)
            .mapToDouble(run -> run("dmpso-perl-" + function, variant, run).error().orElseThrow())
            .sorted()
            .toArray()[3];
    assertThat(median).isBetween(least, most);
  }

  @Test
  void eachOppositionCostsTwiceTheDimension() {
    Outcome outcome = run("dmpso-perl-f6", DmpsoPerl.Variant.DMPSO_PERL, 1);
    long oppositions = outcome.counters().get("centroid-oppositions");
    assertThat(oppositions).isPositive();
    assertThat(outcome.evaluations()).isEqualTo(90_030 + 60 * oppositions);
  }
}
