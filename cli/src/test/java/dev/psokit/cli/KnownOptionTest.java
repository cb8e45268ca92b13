package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownOptionTest {
  @TempDir private Path folder;

  private Invocation run(String problem, String table) throws IOException {
    Files.writeString(folder.resolve("p.yaml"), problem);
    Files.writeString(folder.resolve("done.csv"), table);
    return Invocation.of(
        "run --json --seed 1 --evaluations 3 --algorithm pso --problem",
        folder.resolve("p.yaml"),
        "--known",
        folder.resolve("done.csv"));
  }

  private static final String PROGRAM =
      """
      variables:
        - {name: w, size: 2, lower: 0, upper: 10}
        - {name: wood, values: [oak, pine]}
      maximize:
        command: [sh, -c, 'while read point; do echo 1 -1; done']
        constraints: 1
      constraints:
        - w[1] <= 5
      """;

  @Test
  void theBestFeasibleRowIsTheResultIfTheRunFindsNothingBetter() throws IOException {
    JsonNode result =
        run(
                PROGRAM,
                """
        note;w[1];w[2];wood;Value;g1
        breaks the formula;6;1;oak;99;-1
        breaks the program's;1;1;oak;98;2
        crashed;2;2;oak;failed;
        good;2,5;1;pine;7,25;-3
        """)
            .json();

    assertThat(result.get("best_value").asDouble()).isEqualTo(7.25);
    assertThat(result.get("best_point").toString()).isEqualTo("[2.5,1.0,1.0]");
    assertThat(result.get("constraints").toString()).isEqualTo("[-3.0,-2.5]");
    assertThat(result.get("evaluations").asInt()).isEqualTo(3);
    assertThat(result.get("failed_evaluations").asInt()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "11,1,oak,1,0 | line 3: the known value 11.0 does not fit",
        "1,1,elm,1,0 | line 3, column 'wood'",
        "1,1,oak,,0 | line 3, column 'value'",
        "1,1,oak,1,many | line 3, column 'g1'"
      })
  void aBadRowIsNamedByItsLine(String row, String cause) throws IOException {
    assertThat(run(PROGRAM, "w_1,w_2,wood,value,g1\n1,1,oak,1,0\n" + row).refusal())
        .contains("done.csv, " + cause);
  }

  @Test
  void aMissingColumnIsNamedBesideTheHeadings() throws IOException {
    assertThat(run(PROGRAM, "w_1,w_2,wood,value\n1,1,oak,1\n").refusal())
        .contains("no column named g1", "wood");
  }

  @Test
  void namedOutputsGiveTheValueAndTheConstraintsAndAreKept() throws IOException {
    String problem =
        """
        variables:
          - {name: t, lower: 1, upper: 2}
        program:
          command: [sh, -c, 'echo "mass = 50 at $0"; echo stress = 1', "{t}"]
          outputs:
            mass: {after: "mass ="}
            stress: {after: "stress ="}
        minimize: mass + 3 * t
        constraints:
          - stress <= 2
        """;

    JsonNode result = run(problem, "t,mass,stress\n1,1,3\n1.5,4,1\n").json();

    assertThat(result.get("best_value").asDouble()).isEqualTo(8.5);
    assertThat(result.get("outputs").get("mass").toString()).contains("4.0");
  }

  @Test
  void aFormulaCanBeDeclaredExpensiveInItsFileOrByTheOption() throws IOException {
    String grid = "variables:\n  - {name: n, lower: 1, upper: 5, integer: true}\nminimize: n\n";
    Path plain = Files.writeString(folder.resolve("plain.yaml"), grid);
    Path slow = Files.writeString(folder.resolve("slow.yaml"), grid + "expensive: true\n");
    String command = "run --json --seed 1 --evaluations 50 --problem";

    assertThat(Invocation.of(command, plain).json().get("evaluations").asInt()).isEqualTo(50);
    assertThat(Invocation.of(command, slow).json().get("evaluations").asInt()).isEqualTo(5);
    assertThat(Invocation.of(command, plain, "--expensive").json().get("evaluations").asInt())
        .isEqualTo(5);
  }
}
