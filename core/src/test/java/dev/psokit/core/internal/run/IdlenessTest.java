package dev.psokit.core.internal.run;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.internal.run.Idleness.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdlenessTest {
  private static final Setup NARROW = new Setup("auto", true, 1, 8, false);

  @ParameterizedTest
  @CsvSource({
    "false, 1, false, waits for the slowest point of each batch; use fewer workers",
    "true, 1, false, at width 1 the run waits for the slowest point of each batch; add --width 8",
    "true, 2, true, width is 2; add --width 8",
    "true, 6, false, give --time and --evaluations unlimited",
    "true, 8, false, give --time and --evaluations unlimited",
    "true, 8, true, run it for longer"
  })
  void namesTheCauseAndTheWayRound(boolean canGoWide, int width, boolean timed, String advice) {
    Setup setup = new Setup("mine", canGoWide, width, 8, timed);

    assertThat(Idleness.of(setup, ofSeconds(130), 100, ofSeconds(100)).orElseThrow())
        .contains("only 1.3 of the 8 workers", advice);
  }

  @Test
  void blamesEvaluationsThatAreQuickerThanTheirHandingOver() {
    assertThat(Idleness.of(NARROW, ofSeconds(1), 1_000_000, ofSeconds(10)).orElseThrow())
        .endsWith("drop the workers");
  }

  @Test
  void warnsOnlyBelowHalfOfTheWorkersTime() {
    assertThat(Idleness.of(NARROW, ofSeconds(399), 100, ofSeconds(100))).isPresent();
    assertThat(Idleness.of(NARROW, ofSeconds(400), 100, ofSeconds(100))).isEmpty();
  }

  @Test
  void saysNothingOfAShortRunAReplayOrASingleWorker() {
    Setup single = new Setup("auto", true, 1, 1, false);

    assertThat(Idleness.of(NARROW, ofSeconds(1), 100, ofSeconds(1))).isEmpty();
    assertThat(Idleness.of(NARROW, ofSeconds(0), 0, ofSeconds(100))).isEmpty();
    assertThat(Idleness.of(single, ofSeconds(1), 100, ofSeconds(100))).isEmpty();
  }
}
