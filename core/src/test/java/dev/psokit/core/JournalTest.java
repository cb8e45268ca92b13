package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
  private final AtomicInteger calls = new AtomicInteger();
  private final List<String> notices = new ArrayList<>();

  @TempDir private Path folder;

  private Path file() {
    return folder.resolve("run.journal");
  }

  private Optimizer.Builder builder() {
    return Fixtures.swarm(Fixtures.countingBowl(calls))
        .maxEvaluations(40)
        .journal(file())
        .onNotice(notices::add);
  }

  @Test
  void aJournalCutAtAnyByteResumesToTheSameEnd() throws IOException {
    Outcome whole = builder().solve();
    String text = Files.readString(file());
    for (int cut = 0; cut <= text.length(); cut += cut < 200 ? 1 : 37) {
      String kept = text.substring(0, cut);
      Files.writeString(file(), kept);
      calls.set(0);
      assertThat(builder().solve().trace()).isEqualTo(whole.trace());
      long stored = Math.max(0, kept.chars().filter(c -> c == '\n').count() - 5);
      assertThat(calls).hasValue((int) (40 - stored));
      assertThat(file()).hasContent(text);
    }
    assertThat(notices).noneMatch(notice -> notice.contains("departs"));
  }

  @Test
  void evaluationsInFlightAreTheOnlyOnesRepeated() throws IOException {
    Outcome whole = builder().workers(4).solve();
    Files.write(
        file(),
        Files.readAllLines(file()).stream().filter(line -> !line.matches("(35|38)\t.*")).toList());
    calls.set(0);
    assertThat(builder().workers(2).solve().trace()).isEqualTo(whole.trace());
    assertThat(calls).hasValue(2);
    assertThat(notices).noneMatch(notice -> notice.contains("departs"));
  }

  @Test
  void aRunWithoutASeedTakesTheJournals() {
    Supplier<Outcome> unseeded =
        () ->
            Optimizer.builder(new Fixtures.PlainSwarm(), Fixtures.countingBowl(calls))
                .maxEvaluations(40)
                .journal(file())
                .onNotice(notices::add)
                .solve();
    assertThat(unseeded.get().seed()).isEqualTo(unseeded.get().seed());
    assertThat(calls).hasValue(40);
  }

  @Test
  void aRunThatDepartsSaysSoKeepsTheJournalAndIsNoWorse() throws IOException {
    Outcome first = builder().maxEvaluations(400).solve();
    String before = Files.readString(file());
    Outcome second = builder().seed(4).maxEvaluations(5).solve();
    assertThat(notices)
        .anyMatch(notice -> notice.contains("departs from the journal at evaluation 1"));
    assertThat(second.bestPoint()).isEqualTo(first.bestPoint());
    assertThat(Files.readString(file())).startsWith(before).hasLineCount(5 + 405);
  }

  @Test
  void anotherProblemsJournalOrAnotherFileIsRefusedUntouched() throws IOException {
    builder().solve();
    FunctionProblem other = Fixtures.square().name("other").minimize(x -> 0);
    assertThatThrownBy(Fixtures.swarm(other).journal(file())::build)
        .hasMessageContaining("another problem");
    Files.writeString(file(), "my thesis");
    assertThatThrownBy(builder()::build).hasMessageContaining("not a PSOKit journal");
    assertThat(file()).hasContent("my thesis");
  }

  @Test
  void aDamagedLineAndALaterVersionAreNamed() throws IOException {
    builder().solve();
    String text = Files.readString(file());
    Files.writeString(file(), text.replace("\n3\t", "\n3\t?"));
    assertThatThrownBy(builder()::solve).hasMessageContaining("line 8 is damaged");
    Files.writeString(file(), text.replace("journal 3", "journal 4"));
    assertThatThrownBy(builder()::solve).hasMessageContaining("version 4");
  }

  @Test
  void aSecondRunOnAJournalInUseIsRefused() {
    try (AskTell first = builder().build().askTell()) {
      assertThat(first.ask()).isNotEmpty();
      assertThatThrownBy(builder()::solve).hasMessageContaining("another run is using");
    }
  }

  @Test
  void aMendedProgramIsTriedAgain() {
    FunctionProblem broken =
        Fixtures.square()
            .minimize(
                x -> {
                  throw new EvaluationFailedException("syntax error\n\tin line 3");
                });
    assertThatThrownBy(Fixtures.swarm(broken).journal(file())::solve)
        .isInstanceOf(EvaluationFailedException.class);
    assertThat(builder().solve().failedEvaluations()).isZero();
  }

  /** Every later release must open this sample, which has each kind of line. */
  @Test
  void aMendedProgramIsTriedAgainHoweverOftenTheRunIsStopped() {
    FunctionProblem broken =
        Fixtures.square()
            .minimize(
                x -> {
                  throw new EvaluationFailedException("broken");
                });
    assertThatThrownBy(Fixtures.swarm(broken).journal(file())::solve)
        .hasMessageContaining("all failed");
    builder().maxEvaluations(3).solve();

    assertThat(builder().solve().failedEvaluations()).isZero();
    assertThat(calls).hasValue(40);
  }

  @ParameterizedTest
  @CsvSource({"38, 0", "37, 1"})
  void aFailureIsFinalOnlyIfAPointBegunAfterItSucceeded(int failed, int failures)
      throws IOException {
    builder().workers(3).solve();
    List<String> lines = Files.readAllLines(file());
    lines
        .subList(5, lines.size())
        .sort(Comparator.comparingInt(line -> Integer.parseInt(line.split("\t")[0])));
    Files.write(file(), lines);
    Files.writeString(
        file(),
        Files.readString(file())
            .replaceAll("(?m)^(" + failed + "\t\\S+\t\\S+\t).*", "$1failed\tsignal 2"));

    assertThat(builder().workers(1).solve().failedEvaluations()).isEqualTo(failures);
  }

  @Test
  void opensAJournalOfVersionOne() throws IOException {
    try (var sample = getClass().getResourceAsStream("/version-1.journal")) {
      Files.copy(sample, file());
    }
    FunctionProblem problem =
        Fixtures.square().name("sample").constraint(x -> 99).minimize(x -> 99);
    Outcome outcome = Fixtures.swarm(problem).seed(8).maxEvaluations(1).journal(file()).solve();
    assertThat(outcome.bestPoint()).containsExactly(1.25, -2);
    assertThat(outcome.bestValue()).isEqualTo(0.0625);
    assertThat(outcome.constraints()).containsExactly(-0.25);
  }
}
