package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyRunner;
import dev.psokit.experiments.tune.Tuner;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Studies on one thread, on a simulated clock on which each evaluation takes two seconds. */
class StudyMeterTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path folder;

  private StudyMeter meter(boolean interactive, Optional<String> advice) {
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, interactive);
    return new StudyMeter(terminal, folder, budget -> advice);
  }

  private static FunctionProblem slow(StudyMeter meter, int evaluations, Runnable cancel) {
    AtomicInteger made = new AtomicInteger();
    return FunctionProblem.builder()
        .bounds(new double[] {0, 0}, new double[] {1, 1})
        .expensive()
        .minimize(
            x -> {
              if (made.get() <= evaluations) {
                meter.show(Duration.ofSeconds(2L * made.getAndIncrement()));
              } else {
                cancel.run();
              }
              return x[0];
            });
  }

  private String shown(StudyMeter meter, Budget budget, int runs, int evaluations) {
    StudyRunner[] runner = new StudyRunner[1];
    runner[0] =
        Study.builder()
            .algorithms("pso")
            .problem(slow(meter, evaluations, () -> runner[0].cancel()))
            .budget(budget)
            .runs(runs)
            .build()
            .runner(folder);
    try (meter) {
      runner[0].threads(1).onNotice(meter.notices()).onProgress(meter).run();
    }
    return err.toString(StandardCharsets.UTF_8);
  }

  @Test
  void warnsOnceOfADefaultBudgetWithinTheFirstEvaluationsOfTheFirstRun() {
    StudyMeter meter = meter(false, Optional.of("Give --runs"));

    assertThat(shown(meter, Budget.evaluationsPerVariable(10_000), 50, 4))
        .containsOnlyOnce("about 23 days, as each has 10000 evaluations per variable. Give --runs")
        .contains("After 6 s: 0% done, 0 of 50 runs, 1 in progress, 23 days left");
  }

  @Test
  void onlyShowsTheTimeLeftOfAChosenBudget() {
    assertThat(shown(meter(false, Optional.empty()), Budget.evaluations(20_000), 50, 4))
        .contains("23 days left")
        .doesNotContain("psokit:");
  }

  @Test
  void theShareCountsTheEvaluationsOfARunInProgress() {
    assertThat(shown(meter(true, Optional.of("Give --runs")), Budget.evaluations(64), 2, 200))
        .contains("\r25% done, 0 of 2 runs, 1 in progress, 3 min left")
        .contains("\r75% done, 1 of 2 runs, 1 in progress, 64 s left")
        .doesNotContain("psokit:");
  }

  @Test
  void aTuningsForecastHoldsTheRunsThatAreNotChosenYet() {
    Tuner tuner = Tuner.of("pso").threads(1);
    try (StudyMeter meter = meter(false, Optional.of("Give --trials"))) {
      tuner.problem(slow(meter, 4, tuner::cancel)).onNotice(meter.notices()).onProgress(meter);
      assertThatThrownBy(() -> tuner.run(folder)).isInstanceOf(CancellationException.class);
    }

    String shown = err.toString(StandardCharsets.UTF_8);
    int runs = Integer.parseInt(shown.replaceAll("(?s).*0 of (\\d+) runs.*", "$1"));
    assertThat(runs).isGreaterThan(1000);
    assertThat(shown).contains("about " + Math.round(runs * 40_000 / 86_400.0) + " days");
  }

  @ParameterizedTest
  @CsvSource({
    "--runs 5, 10000, --evaluations or --runs;",
    "study.yaml, 10000, --evaluations or --runs;",
    "study.yaml, 500, ",
    "--evaluations 10000D, 10000, ",
    "--iterations 100, 10000, "
  })
  void advisesOnlyWhereTheUserChoseNoBudget(String options, long perVariable, String named) {
    CompareCommand compare = new CompareCommand();
    new CommandLine(compare).parseArgs(options.split(" "));

    assertThat(
            compare
                .runner
                .advice(Budget.evaluationsPerVariable(perVariable))
                .map(advice -> advice.replaceAll(".*give ([^;]*;).*", "$1")))
        .isEqualTo(Optional.ofNullable(named));
  }
}
