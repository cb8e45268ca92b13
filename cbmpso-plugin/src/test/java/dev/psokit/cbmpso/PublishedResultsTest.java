package dev.psokit.cbmpso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Outcome;
import dev.psokit.core.swarm.Draws;
import dev.psokit.problems.Problems;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wen, Li and Xu, Tables 2 and 3: 1,000 iterations, at fewer runs. */
@Tag("slow")
class PublishedResultsTest {
  private static List<Outcome> runs(
      String problem, int dimension, UnaryOperator<Cbmpso.Builder> options) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(
            run ->
                options
                    .apply(Cbmpso.builder(Problems.create(problem, dimension, run)))
                    .maxIterations(1000)
                    .seed(run)
                    .onNotice(notice -> {})
                    .solve())
        .toList();
  }

  /** The second and third rows are the quartic and the offset sphere, which their values fit. */
  @ParameterizedTest
  @CsvSource({
    "f1, 30, 340", "f3, 30, 281", "offset-sphere, 30, 360", "f4, 30, 262", "f5, 30, 58",
        "f6, 30, 639",
    "f1, 50, 458", "f3, 50, 344", "offset-sphere, 50, 448", "f4, 50, 321", "f5, 50, 126",
        "f6, 50, 942"
  })
  void alwaysSucceedsAndNotMuchLaterThanPrinted(
      String function, int dimension, long printedIterations) {
    List<Outcome> runs = runs("cbmpso-" + function, dimension, builder -> builder);
    assertThat(runs).allMatch(outcome -> outcome.evaluations() == 2 * 300 + 300 * 1000);
    double mean =
        runs.stream()
            .mapToLong(outcome -> outcome.iterationsToThreshold().orElseThrow())
            .average()
            .orElseThrow();
    // No success takes over 1,000 iterations, so every bound stays below that.
    assertThat(mean).isLessThan(Math.min(900, printedIterations + 150.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbmpso-f4", "cbmpso-f6"})
  void thePlainSwarmFails(String problem) {
    assertThat(runs(problem, 30, builder -> builder.variant(Cbmpso.Variant.LDWPSO)))
        .allMatch(outcome -> outcome.iterationsToThreshold().isEmpty());
  }

  @Test
  void failsOnAShiftedSphereUnlessItDrawsForEachCoordinate() {
    assertThat(runs("cbmpso-f1-shifted", 30, builder -> builder))
        .allMatch(outcome -> outcome.bestValue() > 0.1);
    assertThat(runs("cbmpso-f1-shifted", 30, builder -> builder.draws(Draws.PER_COORDINATE)))
        .allMatch(outcome -> outcome.bestValue() < 0.01);
  }
}
