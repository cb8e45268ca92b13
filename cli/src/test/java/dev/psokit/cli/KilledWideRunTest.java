package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A wide run of a program with uneven run times, under a command that is killed again and again.
 */
@Timeout(300)
@Tag("slow")
class KilledWideRunTest {
  private static final int WIDTH = 4;
  private static final int KILLS = 10;
  private static final int BETWEEN_KILLS = 25;
  private static final int BUDGET = 400;

  /** It notes each point before it works on it, and never answers beyond its allowance. */
  private static final String PROGRAM =
      """
      import os, random, sys, time
      for line in sys.stdin:
          with open(os.environ["CALLS"], "a") as calls:
              calls.write(line)
          if len(open(os.environ["CALLS"]).readlines()) > int(os.environ["ALLOWED"]):
              sys.stdin.read()
              break
          time.sleep(random.expovariate(200))
          x, y = map(float, line.split())
          print(100 * (y - x * x) ** 2 + (1 - x) ** 2, flush=True)
      """;

  @TempDir Path folder;

  private Process start(int life, int allowed) throws IOException {
    // Only the first command sets the width. Later ones have it from the journal, on any workers.
    int workers = life == 0 ? WIDTH : 2 + life % 4;
    ProcessBuilder command =
        Subprocess.of(
            folder,
            "run --json --problem valley.yaml --journal journal --evaluations " + BUDGET,
            "--workers",
            workers);
    command.environment().put("CALLS", "calls" + life);
    command.environment().put("ALLOWED", Integer.toString(allowed));
    return command.start();
  }

  /** The journal's whole lines of evaluations. */
  private List<String> journal() throws IOException {
    Path file = folder.resolve("journal");
    String text = Files.exists(file) ? Files.readString(file) : "";
    return text.substring(0, text.lastIndexOf('\n') + 1)
        .lines()
        .filter(line -> Character.isDigit(line.charAt(0)))
        .toList();
  }

  private static List<Double> point(String line, int first) {
    return Stream.of(line.split("\\s")).skip(first).limit(2).map(Double::valueOf).toList();
  }

  private List<List<Double>> calls(int life) throws IOException {
    return Files.readAllLines(folder.resolve("calls" + life)).stream()
        .map(line -> point(line, 0))
        .toList();
  }

  @Test
  void tenKillsLoseOnlyWhatIsInFlightAndNoFinishedEvaluationIsMadeAgain() throws Exception {
    Programs.assumePython();
    Files.writeString(folder.resolve("valley.py"), PROGRAM);
    Files.writeString(
        folder.resolve("valley.yaml"),
        """
        variables: [{name: x, lower: -2, upper: 2}, {name: y, lower: -2, upper: 2}]
        minimize: {command: [python3, valley.py], folder: shared}
        """);

    List<List<String>> before = new ArrayList<>();
    for (int life = 0; life <= KILLS; life++) {
      before.add(journal());
      Process run = start(life, life < KILLS ? BETWEEN_KILLS + 2 * WIDTH : BUDGET);
      try {
        int enough = life < KILLS ? before.get(life).size() + BETWEEN_KILLS : Integer.MAX_VALUE;
        while (run.isAlive() && journal().size() < enough) {
          Thread.sleep(2);
        }
        assertThat(run.isAlive()).as("alive in life %s", life).isEqualTo(life < KILLS);
      } finally {
        run.destroyForcibly().waitFor();
      }
      assertThat(folder.resolve("err")).content().doesNotContain("departs", "cannot replay");
    }

    JsonNode result = new ObjectMapper().readTree(folder.resolve("out").toFile());
    List<String> all = journal();
    assertThat(result.get("width").asInt()).isEqualTo(WIDTH);
    assertThat(result.get("evaluations").asInt()).isEqualTo(BUDGET);
    assertThat(all).hasSize(BUDGET);
    assertThat(all.stream().map(line -> line.split("\t")[0])).doesNotHaveDuplicates();
    before.add(all);
    IntStream.rangeClosed(0, KILLS)
        .forEach(
            life ->
                assertThat(all.subList(0, before.get(life).size())).isEqualTo(before.get(life)));
    for (int life = 0; life <= KILLS; life++) {
      List<List<Double>> unfinished = new ArrayList<>(calls(life));
      int end = before.get(life + 1).size();
      for (String line : all.subList(before.get(life).size(), end)) {
        assertThat(unfinished.remove(point(line, 1))).as("a call for %s", line).isTrue();
      }
      // Every other call was in flight at the kill, and has its line from a later command.
      assertThat(unfinished).hasSizeLessThanOrEqualTo(WIDTH);
      assertThat(
              all.subList(end, BUDGET).stream()
                  .map(line -> point(line, 1))
                  .toList()
                  .containsAll(unfinished))
          .isTrue();
    }
  }
}
