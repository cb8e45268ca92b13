package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.psokit.core.Algorithms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final String SPHERE = "run --json --problem sphere-shifted --dimension 3 ";

  @TempDir Path folder;

  @Test
  void runsAutoByDefaultAndPrintsASeedThatRepeatsTheRun() throws IOException {
    Invocation drawn = Invocation.of(SPHERE + "--evaluations 100D");
    JsonNode first = drawn.json();
    JsonNode again = Invocation.of(SPHERE + "--evaluations 3e2 --seed", first.get("seed")).json();

    assertThat(first.get("algorithm").asText()).isEqualTo("auto");
    assertThat(first.get("evaluations").asInt()).isEqualTo(300);
    assertThat(drawn.err()).contains("--seed " + first.get("seed"));
    assertThat(again.get("best_point")).hasSize(3).isEqualTo(first.get("best_point"));
  }

  @ParameterizedTest
  @CsvSource({
    "--evaluations 50, evaluations",
    "--iterations 3, iterations",
    "--target 1, target",
    "--stall 20, stall",
    "--time 20ms --evaluations 1e12, time",
    "--time 20ms --evaluations Unlimited, time"
  })
  void namesTheLimitThatEndedTheRun(String limit, String reason) throws IOException {
    JsonNode result = Invocation.of(SPHERE + "--algorithm pso --seed 1 " + limit).json();

    assertThat(result.get("stop_reason").asText()).isEqualTo(reason);
  }

  @Test
  void passesParametersAndWorkersOnAndSaysWhatAUserMustKnow() throws IOException {
    Invocation call =
        Invocation.of(
            SPHERE
                + "--algorithm eopso --set swarm-size=7 --set eopso.c1=2 --workers 2 --evaluations 50");
    JsonNode parameters = call.json().get("parameters");

    assertThat(parameters.get("swarm-size").asText()).isEqualTo("7");
    assertThat(parameters.get("c1").asText()).isEqualTo("2");
    assertThat(call.err())
        .contains("update=generational", Algorithms.named("eopso").caveat().orElseThrow());
  }

  @Test
  void givesTheWidthAndHowBusyTheWorkersWere() throws IOException {
    String run = SPHERE + "--algorithm eopso --evaluations 50";
    JsonNode alone = Invocation.of(run).json();
    JsonNode shared = Invocation.of(run + " --workers 2").json();

    assertThat(alone.get("width").asInt()).isOne();
    assertThat(alone.get("workers_busy").isNull()).isTrue();
    assertThat(shared.get("workers_busy").asDouble()).isPositive().isLessThanOrEqualTo(1);
    assertThat(Invocation.of(run.replace("--json ", "") + " --workers 2").result())
        .containsPattern("width +1\\Rworkers busy +\\d+% of their time");
  }

  @ParameterizedTest
  @CsvSource({
    "--evaluations 40 --width 3, 3",
    "--evaluations 40 --width 3 --workers 2 --seed 1, 3",
    "--evaluations 40 --workers 3, 1",
    "--evaluations unlimited --time 20ms --workers 3, 3",
    "--evaluations unlimited --time 20ms --workers 3 --seed 1, 1"
  })
  void isWideOnlyWhereNoSeedMustRepeatTheRunOrAWidthIsGiven(String options, int width)
      throws IOException {
    assertThat(Invocation.of(SPHERE + options).json().get("width").asInt()).isEqualTo(width);
  }

  @Test
  void saysBesideTheSeedThatItDoesNotRepeatAWideRun() {
    Invocation call = Invocation.of("run --problem spring --evaluations 40 --width 3");

    assertThat(call.result()).containsPattern("seed +-?\\d+ \\(it does not repeat a wide run");
    assertThat(call.err()).doesNotContain("repeats this run");
  }

  @Test
  void namesTheModuleThatSparkNeeds() {
    assertThat(Invocation.of(SPHERE + "--spark local[2]").refusal()).contains("psokit-spark");
  }

  @Test
  void refusesAWidthThatTheAlgorithmCannotHave() {
    assertThat(Invocation.of(SPHERE + "--algorithm eopso --width 4").refusal())
        .contains("eopso cannot take results as they arrive");
    assertThat(Invocation.of(SPHERE + "--width 0").refusal()).contains("the width");
  }

  @Test
  void promisesNoRepeatOfARunThatFollowsTheClock() {
    assertThat(Invocation.of(SPHERE + "--time 20ms --evaluations unlimited").err())
        .contains("--seed")
        .doesNotContain("repeats");
  }

  @Test
  void printsTheBestPointByNameInTheUsersSign() throws IOException {
    Path file = problem("maximize: 7 - (width + 1)^2");

    assertThat(Invocation.of("run --start -1 --evaluations 30 --problem", file).result())
        .contains("7 (maximised)", "width  = -1");
  }

  @Test
  void anInfeasibleResultSaysSoOnBothStreams() throws IOException {
    Path file = problem("minimize: width\nconstraints:\n  - width >= 9");

    Invocation call = Invocation.of("run --evaluations 100 --problem", file);

    assertThat(call.result()).contains("INFEASIBLE");
    assertThat(call.err()).contains("INFEASIBLE");
  }

  @Test
  void theJsonStaysValidWithoutAFiniteValue() throws IOException {
    Invocation call =
        Invocation.of(
            "run --json --evaluations 10 --problem", problem("minimize: sqrt(width - 9)"));

    assertThat(call.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(new ObjectMapper().readTree(call.out()).get("best_value").asText()).isEqualTo("NaN");
  }

  @Test
  void saysSoWhenTheDefaultBudgetEndsARunBeforeItsTime() {
    assertThat(Invocation.of(SPHERE + "--algorithm pso --time 1h").err()).contains("unlimited");
  }

  @Test
  void polishTakesASwarmAlongAnEqualityWithinTheBudget() throws IOException {
    Path file =
        problem(
            "  - {name: y, lower: -2, upper: 2}\nmaximize: 3*width + 4*y\nconstraints: [width^2 + y^2 == 1]");

    JsonNode result =
        Invocation.of(
                "run --json --algorithm pso --polish --seed 1 --evaluations 4000 --problem", file)
            .json();

    assertThat(result.get("best_value").asDouble()).isCloseTo(5, within(1e-4));
    assertThat(result.get("feasible").asBoolean()).isTrue();
    assertThat(result.get("evaluations").asInt()).isLessThanOrEqualTo(4000);
  }

  @Test
  void aReportLeavesTheResultAsItIsAndAloneOnStandardOutput() throws IOException {
    Path page = folder.resolve("new folder/run.html");
    String run = "run --json --problem spring --seed 1 --evaluations 500";

    Invocation call = Invocation.of(run + " --report", page);

    assertThat(call.out()).hasLineCount(1);
    assertThat(call.json().get("best_point"))
        .isEqualTo(Invocation.of(run).json().get("best_point"));
    assertThat(call.err()).contains(page.toString());
    assertThat(page).content().contains("spring by auto", "500 evaluations");
  }

  @Test
  void aReportThatWouldDestroyAFileIsRefusedBeforeTheRun() throws IOException {
    Path file = problem("minimize: width");
    Path both = folder.resolve("both");

    assertThat(Invocation.of("run --problem", file, "--report", file).refusal())
        .contains("not a page");
    assertThat(Invocation.of("run --problem", file, "--report", file.resolve("run.html")).refusal())
        .contains("cannot be written");
    assertThat(Invocation.of("run --problem", file, "--report", both, "--journal", both).refusal())
        .contains("the same file");
    assertThat(file).content().contains("minimize: width");
  }

  @Test
  void aJournalGivesTheSameRunAgainWithoutASeed() throws IOException {
    Path journal = folder.resolve("run.journal");

    JsonNode first = Invocation.of(SPHERE + "--evaluations 60 --journal", journal).json();
    JsonNode again = Invocation.of(SPHERE + "--evaluations 60 --journal", journal).json();

    assertThat(again.get("best_point")).isEqualTo(first.get("best_point"));
  }

  @Test
  @Tag("slow")
  void anInterruptedProcessPrintsItsBestSoFar() throws Exception {
    Path journal = folder.resolve("run.journal");
    Process process =
        Subprocess.start(folder, SPHERE + "--algorithm pso --evaluations 1e12 --journal", journal);
    Subprocess.interruptWhen(process, () -> journal.toFile().length() > 10_000);

    JsonNode result = new ObjectMapper().readTree(folder.resolve("out").toFile());
    assertThat(result.get("stop_reason").asText()).isEqualTo("cancelled");
    assertThat(result.get("best_point")).hasSize(3);
  }

  private Path problem(String goal) throws IOException {
    return Files.writeString(
        folder.resolve("problem.yaml"),
        "name: trial\nvariables:\n  - {name: width, lower: -2, upper: 2}\n" + goal + "\n");
  }
}
