package dev.psokit.files.internal.program;

import static dev.psokit.files.internal.program.Scripts.HANG;
import static dev.psokit.files.internal.program.Scripts.PERSISTENT;
import static dev.psokit.files.internal.program.Scripts.PER_POINT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.file.FileProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProgramTest {
  @TempDir Path folder;
  private final double[] constraints = new double[2];
  private Objective objective = (point, values) -> 0;

  private FileProblem open(String keys, String script) throws IOException {
    FileProblem file =
        FileProblem.read(Scripts.problemFile(folder, keys, script), folder.toRealPath());
    objective = file.newObjective();
    return file;
  }

  private double at(double x) {
    return objective.value(new double[] {x, 30_000_000}, constraints);
  }

  private void assertFails(double x, String... parts) {
    assertThatThrownBy(() -> at(x))
        .isInstanceOf(EvaluationFailedException.class)
        .hasMessageContainingAll(parts);
  }

  @AfterEach
  void close() {
    objective.close();
  }

  @Test
  void argumentsReachTheProgramWithoutAShellAndIntegersHaveNoPoint() throws IOException {
    open(
        "command: [sh, model.sh, {x}, '--n={n}', '$HOME; *', '{{x}}', '{\"a\": {n}}', '']",
        "printf '%s\\n' \"$@\" > arguments; echo 1");

    at(0.1 + 0.2);

    assertThat(Files.readAllLines(folder.resolve("arguments")))
        .containsExactly(
            "0.30000000000000004", "--n=30000000", "$HOME; *", "{x}", "{\"a\": 30000000}", "");
  }

  @Test
  void theLastLineHoldsTheObjectiveAndThenTheConstraints() throws IOException {
    open(PER_POINT + ", constraints: 2", "cat; echo 7 7 7; printf '%s, -2.5D-1\\tinf\\r\\n\\n' $1");

    assertThat(at(1.5)).isEqualTo(1.5);
    assertThat(constraints).containsExactly(-0.25, Double.POSITIVE_INFINITY);
  }

  @Test
  void formulaConstraintsFollowThoseOfTheProgram() throws IOException {
    Path file = Scripts.problemFile(folder, PER_POINT + ", constraints: 1", "echo 1 2");
    Files.writeString(file, "constraints: [x <= 1]", StandardOpenOption.APPEND);
    objective = FileProblem.read(file, file.getParent()).newObjective();

    assertThat(at(4)).isEqualTo(1);
    assertThat(constraints).containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          echo 1; echo no licence >&2; exit 3 | ended with status 3 | no licence
          echo why >&2 | without printing an answer | why
          echo cost: 1 | answered 'cost: 1' | one number
          echo 1,5 | answered '1,5' | one number
          echo nan | sh | answered NaN
          """)
  void aFailureSaysWhatHappened(String script, String cause, String detail) throws IOException {
    open(PER_POINT, script);

    assertFails(1, cause, detail);
  }

  @Test
  void muchOutputNeitherBlocksNorIsKept() throws IOException {
    open(
        PER_POINT,
        "yes | head -c 3000000 >&2; head -c 9000000 /dev/zero; echo; echo end >&2; echo 5; exit $1");

    assertThat(at(0)).isEqualTo(5);
    assertThatThrownBy(() -> at(1)).message().endsWith("end").hasSizeLessThan(2200);
  }

  @ParameterizedTest
  @ValueSource(strings = {PER_POINT, PERSISTENT})
  @Tag("slow")
  void aTimeoutKillsTheWholeTreeEvenIfItIgnoresTheRequest(String command) throws Exception {
    open(command + ", timeout: 1s", "trap '' TERM; echo meshing >&2; " + HANG);

    assertFails(1, "timed out after 1 s", "meshing");
    Scripts.assertEnd(Scripts.pids(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {PER_POINT, PERSISTENT})
  void abortEndsAnEvaluationInFlight(String command) throws Exception {
    open(command, HANG);
    CompletableFuture<Double> value = CompletableFuture.supplyAsync(() -> at(1));
    List<Long> pids = Scripts.pids(folder);

    objective.abort();

    assertThatThrownBy(value::join).hasCauseInstanceOf(EvaluationFailedException.class);
    Scripts.assertEnd(pids);
  }

  @Test
  @Tag("slow")
  void whatAProgramLeavesBehindIsEnded() throws Exception {
    open(PER_POINT, "sleep 120 & echo $! > pids; sleep 1; echo 4");

    assertThat(at(1)).isEqualTo(4);
    Scripts.assertEnd(Scripts.pids(folder));
  }

  @Test
  void anInterruptFailsNothingAndIsKept() throws IOException {
    open(PER_POINT, "echo $1");
    Thread.currentThread().interrupt();

    assertThat(at(2)).isEqualTo(2);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aPersistentProgramServesEveryPointAndMayTidyUp() throws IOException {
    open(
        PERSISTENT + ", constraints: 2",
        "i=0; while read x n; do i=$((i+1)); echo $x $n $i; done; touch tidied");

    assertThat(List.of(at(1), at(-2.5), at(3))).containsExactly(1.0, -2.5, 3.0);
    assertThat(constraints).containsExactly(30_000_000, 3);
    objective.close();
    assertThat(folder.resolve("tidied")).exists();
  }

  @Test
  @Tag("slow")
  void closingEndsAProgramThatIgnoresTheEndOfItsInput() throws Exception {
    open(PERSISTENT, "read x; echo 1; " + HANG);
    at(1);
    List<Long> pids = Scripts.pids(folder);

    objective.close();

    Scripts.assertEnd(pids);
  }

  @Test
  void aPersistentProgramIsRestartedAfterACrashOrAnUnreadableAnswer() throws IOException {
    open(
        PERSISTENT,
        """
        while read x n; do case $x in
          2) echo diverged >&2; exit 9;;
          4) echo oops; echo 99;;
          *) echo $x;;
        esac; done""");

    assertThat(at(1)).isEqualTo(1);
    assertFails(2, "status 9", "diverged");
    assertThat(at(3)).isEqualTo(3);
    assertFails(4, "answered 'oops'");
    assertThat(at(5)).isEqualTo(5);
  }

  @Test
  void aProgramThatAnswersOneLineAndLeavesFailsNoPoint() throws IOException {
    open(PERSISTENT, "read x n; printf $x");

    assertThat(IntStream.range(0, 9).mapToDouble(this::at).sum()).isEqualTo(36);
  }

  @ParameterizedTest
  @CsvSource({"'', 1.5", "', result: {after: cost}', cost 1.5", "', result: {after: cost}', cost"})
  void theUnfinishedLineOfAPersistentProgramThatDiesIsNoAnswer(String keys, String printed)
      throws IOException {
    open(PERSISTENT + keys, "read x n; printf '" + printed + "'; kill -9 $$; echo e-9");

    assertFails(2, "ended with status 137");
  }

  @Test
  void aProgramThatEndsInGoodOrderNeedsNoLineFeed() throws IOException {
    open(PERSISTENT, "read x n; printf %s $x");

    assertThat(List.of(at(1.5), at(2.5))).containsExactly(1.5, 2.5);
  }

  @Test
  void answersOutOfStepEndTheRun() throws IOException {
    open(PERSISTENT, "while read x n; do printf '%s\\n' $x $x; done");

    assertThatThrownBy(() -> IntStream.range(0, 1000).forEach(this::at))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("more than one line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          command: [no-such-solver] | there is no program 'no-such-solver'
          command: sh model.sh | write [program, argument, ...]
          command: [./model.sh] | chmod +x
          command: [] | the command is empty
          command: [sh, model.sh, '{X}'] | 'X'; nearest: x
          command: sh, timeout: 0 | 1ms or more
          command: sh, timeout: 5 weeks | such as 500ms
          command: sh, constraints: -1 | must be from 0
          timeout: 1s | 'command' is missing
          """)
  void aBadCommandIsRefusedWhenTheFileIsRead(String keys, String message) {
    assertThatThrownBy(() -> open(keys, ""))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("line 4", message);
  }

  @Test
  void aScriptWithWindowsLineEndsIsBadInput() throws IOException {
    Path script = Files.writeString(folder.resolve("crlf"), "#!/bin/sh\r\necho 1\r\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    open("command: crlf", "");

    assertThatThrownBy(() -> at(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("line ends");
  }

  @Test
  void listsTheFilesThatAnotherMachineNeeds() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("mesh"), "");
    FileProblem file = open("command: [/bin/sh, ./model.sh, --in=data/mesh, out, data]", "");

    assertThat(file.files())
        .map(path -> folder.toRealPath().relativize(path).toString())
        .containsExactly("model.sh", "data/mesh");
  }

  @Test
  void theDefinitionHasTheCommandButNotTheTimeoutOrTheFolder() throws IOException {
    String definition = open(PER_POINT, "").definition();

    assertThat(definition)
        .startsWith("minimize command \"sh\" \"model.sh\" \"{x}\" \"{n}\" with 0 constraints; ");
    assertThat(open(PER_POINT + ", timeout: 1h", "").definition()).isEqualTo(definition);
  }

  /** The program's name makes Java's complaint read as it does after Ctrl-C. */
  @Test
  void aStartThatFailsJustBeforeAStopCountsAsStopped() throws IOException {
    Path program = Files.writeString(folder.resolve("spawn helper"), "#!/bin/sh\necho 1\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Path file = Scripts.problemFile(folder, "command: [./spawn helper, \"{x}\"]", "");
    try (Objective objective = FileProblem.read(file, folder).newObjective()) {
      Files.delete(program);
      CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(objective::abort);

      assertThatThrownBy(() -> objective.value(new double[2], new double[0]))
          .isInstanceOf(EvaluationFailedException.class)
          .hasMessageEndingWith("was stopped");
    }
  }
}
