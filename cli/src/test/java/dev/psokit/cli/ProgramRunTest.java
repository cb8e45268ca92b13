package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The manual's Python program, under a command that is killed or interrupted. */
@Timeout(180)
@Tag("slow")
class ProgramRunTest {
  private static final Path PROBLEM =
      Path.of("../examples/problems/controller-persistent.yaml").toAbsolutePath();
  private static final String RUN = "run --json --seed 7 --workers 2 --evaluations ";

  @TempDir Path folder;
  private Path journal;

  @BeforeEach
  void needPython() {
    Programs.assumePython();
    journal = folder.resolve("journal");
  }

  private Process startAndAwaitEvaluations(int budget) throws Exception {
    Process run =
        Subprocess.start(folder, RUN + budget, "--problem", PROBLEM, "--journal", journal);
    while (run.isAlive() && (!Files.exists(journal) || Files.readAllLines(journal).size() < 100)) {
      Thread.sleep(10);
    }
    return run;
  }

  @Test
  void aRunThatIsKilledResumesAndEndsWithTheSameAnswer() throws Exception {
    Process killed = startAndAwaitEvaluations(2000);
    killed.destroyForcibly().waitFor();
    int stored = Files.readAllLines(journal).size();

    Invocation resumed = Invocation.of(RUN + 2000, "--problem", PROBLEM, "--journal", journal);
    Path whole = folder.resolve("whole");
    JsonNode expected = Invocation.of(RUN + 2000, "--problem", PROBLEM, "--journal", whole).json();

    assertThat(stored).isBetween(100, 1999);
    assertThat(resumed.err()).contains("resuming from").doesNotContain("departs");
    for (String field : List.of("best_value", "best_point", "evaluations", "stop_reason")) {
      assertThat(resumed.json().get(field)).isNotNull().isEqualTo(expected.get(field));
    }
    // No evaluation was lost or made twice. Workers finish in any order.
    assertThat(Files.readAllLines(journal).stream().sorted().toList())
        .isEqualTo(Files.readAllLines(whole).stream().sorted().toList());
  }

  @Test
  void aSignalThatReachesTheProgramsTooFailsNoEvaluation() throws Exception {
    Process run = startAndAwaitEvaluations(1_000_000);

    Subprocess.interruptWhen(
        run,
        () -> {
          run.descendants().forEach(ProcessHandle::destroy);
          return true;
        });

    JsonNode result = new ObjectMapper().readTree(folder.resolve("out").toFile());
    assertThat(result.get("stop_reason").asText()).isEqualTo("cancelled");
    assertThat(folder.resolve("err")).content().doesNotContain("failed");
  }
}
