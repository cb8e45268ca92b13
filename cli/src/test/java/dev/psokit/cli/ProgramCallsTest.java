package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Users' programs through the whole command: no call is wasted, and none is misread. */
@Timeout(180)
class ProgramCallsTest {
  private static final String PLANE =
      "variables: [{name: x, lower: -5, upper: 5}, {name: y, lower: -5, upper: 5}]\n";
  private static final String MODEL = "minimize: {command: [python3, -S, model.py]}\n";

  @TempDir Path folder;

  @BeforeEach
  void needPython() {
    Programs.assumePython();
  }

  /** A program that logs each point, v, and prints this Python expression. */
  private void model(String expression) throws IOException {
    Files.writeString(
        folder.resolve("model.py"),
        """
        import math, sys
        with open("calls.txt", "a") as log:
            for line in sys.stdin:
                v = list(map(float, line.split()))
                print(*v, file=log, flush=True)
                print(%s, flush=True)
        """
            .formatted(expression));
  }

  private Invocation run(String problem, String options, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("problem.yaml"), problem);
    Object[] arguments = Stream.concat(Arrays.stream(more), Stream.of("--problem", file)).toArray();
    return Invocation.of("run --json --seed 1" + options, arguments);
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("calls.txt"));
  }

  @Test
  void aPointThatBreaksARequirementNeverReachesTheProgram() throws IOException {
    model("(v[0] - 2) ** 2 + (v[1] - 3) ** 2");

    JsonNode result = run(PLANE + MODEL + "require: [x + y <= 3]", " --evaluations 300").json();

    assertThat(result.get("best_value").asDouble()).isCloseTo(2, within(1e-3));
    assertThat(calls())
        .hasSize(result.get("evaluations").asInt())
        .map(call -> call.split(" "))
        .allMatch(x -> Double.parseDouble(x[0]) + Double.parseDouble(x[1]) <= 3);
  }

  @Test
  void aGridIsEvaluatedOnceAndThenTheRunEnds() throws IOException {
    model("(v[0] - 7) ** 2 + (v[1] - 3) ** 2 + 1");
    String grid =
        """
        variables:
          - {name: k, lower: 3, upper: 10, integer: true}
          - {name: a, lower: 0, upper: 7, integer: true}
        """;

    JsonNode result = run(grid + MODEL, "").json();

    assertThat(calls()).hasSize(64).doesNotHaveDuplicates();
    assertThat(result.get("best_point")).hasToString("[7.0,3.0]");
    assertThat(result.get("evaluations").asInt()).isEqualTo(64);
    assertThat(result.get("stop_reason").asText()).isEqualTo("exhausted");
  }

  @Test
  @Tag("slow")
  void aLargerBudgetPaysAgainForAtMostATenthOfTheOld() throws IOException {
    model("sum((x - 1) ** 2 + 10 - 10 * math.cos(2 * math.pi * (x - 1)) for x in v)");
    String problem =
        "variables: [{name: x, size: 4, lower: -5, upper: 5}]\n"
            + MODEL
            + "constraints: ['x[1] + x[2] <= 6']";
    int paid = 0;

    for (int old = 0; old < 1500; old += 500) {
      run(problem, " --evaluations " + (old + 500), "--journal", folder.resolve("journal"))
          .result();

      assertThat(calls().size() - paid).isBetween(400, 500 + old / 10);
      paid = calls().size();
    }
  }

  @Test
  @Tag("slow")
  void workersInPrivateFoldersReportTheTrueValueAndInOneFolderAWarning() throws IOException {
    Files.writeString(
        folder.resolve("solver.sh"),
        """
        echo "$1 $2" > in.$$ && mv in.$$ case.in
        sleep 0.01
        awk '{ printf "%.10g\\n", ($1 - 3)^2 + ($2 + 1)^2 + 5 }' case.in
        """);
    String shared = PLANE + "minimize:\n  command: [sh, solver.sh, '{x}', '{y}']\n";

    Invocation own =
        run(shared + "  folder: private\n  copy: [solver.sh]", " --workers 2 --evaluations 150");

    double x = own.json().at("/best_point/0").asDouble();
    double y = own.json().at("/best_point/1").asDouble();
    assertThat(own.json().get("best_value").asDouble())
        .isCloseTo((x - 3) * (x - 3) + (y + 1) * (y + 1) + 5, within(1e-8))
        .isCloseTo(5, within(1e-3));
    assertThat(own.err()).doesNotContain("folder: private");
    assertThat(run(shared, " --workers 2 --evaluations 4").err()).contains("folder: private");
  }

  @Test
  @Tag("slow")
  void anOptionParserTakesASmallNegativeNumberForAValue() throws IOException {
    Files.writeString(
        folder.resolve("model.py"),
        """
        import argparse
        parser = argparse.ArgumentParser()
        parser.add_argument("--offset", type=float)
        print((parser.parse_args().offset * 1e8 + 4) ** 2)
        """);
    String problem =
        """
        variables: [{name: offset, lower: -1e-7, upper: 1e-7}]
        minimize: {command: [python3, -S, model.py, --offset, "{offset}"]}
        """;

    JsonNode result = run(problem, " --evaluations 40").json();

    assertThat(result.get("failed_evaluations").asInt()).isZero();
    assertThat(result.at("/best_point/0").asDouble()).isCloseTo(-4e-8, withinPercentage(1));
  }

  @Test
  void fortransExponentWithoutAnEIsReadDownTheWholeTail() throws IOException {
    model("('%.6E' % math.exp(-v[0] ** 2 / 2)).replace('E-1', '-1' if v[0] > 21.4 else 'E-1')");
    String line = "variables: [{name: x, lower: 0, upper: 30}]\n";

    JsonNode program = run(line + MODEL, " --evaluations 2000").json();
    JsonNode formula = run(line + "minimize: exp(-x^2/2)", " --evaluations 300").json();

    assertThat(program.get("failed_evaluations").asInt()).isZero();
    assertThat(program.get("best_value").asDouble())
        .isCloseTo(3.693883e-196, withinPercentage(1e-4));
    assertThat(formula.at("/best_point/0").asDouble()).isCloseTo(30, within(1e-6));
  }
}
