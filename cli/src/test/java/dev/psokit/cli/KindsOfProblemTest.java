package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the command reads and prints names, steps, lists, fits and noise. */
class KindsOfProblemTest {
  private static final String KINDS =
      """
      variables:
        - {name: wood, values: [pine, white oak, "0"]}
        - {name: plate, lower: 0, upper: 0.0001, step: 0.00001}
        - {name: w, size: 2, lower: 0, upper: 3, integer: true}
      minimize: if(wood == "white oak", 0, if(wood == "0", 20, 10)) + abs(plate * 1e5 - 7) + sum((w - 2)^2)
      require: ["w[1] + w[2] <= 5"]
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("problem.yaml"), text);
  }

  @Test
  void aNameIsPrintedAsItsTextAndAStepAsItsPlainDecimal() throws IOException {
    String run = "run --seed 1 --evaluations 3000 --problem";

    assertThat(Invocation.of(run, file(KINDS)).result())
        .contains("wood   = white oak", "plate  = 0.00007", "w[2]   = 2");
    assertThat(Invocation.of(run, file(KINDS), "--json").result())
        .contains(
            "\"best_point\":[1.0,7.0E-5,2.0,2.0]",
            "\"best_variables\":{\"wood\":\"white oak\",\"plate\":0.00007,\"w[1]\":2.0,\"w[2]\":2.0}");
  }

  @Test
  void aStartMayHoldAName() throws IOException {
    Invocation call =
        Invocation.of(
            "run --evaluations 1 --problem", file(KINDS), "--start", "\"white oak\",0,1,3");

    assertThat(call.result()).contains("wood   = white oak", "w[2]   = 3");
  }

  @Test
  void describeShowsEachKind() throws IOException {
    assertThat(Invocation.of("describe", file(KINDS)).result())
        .contains("one of pine, white oak, 0", "in steps of 0.00001", "w[1] to w[2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pine 0 2 2           | 17
          "white oak", 0, 2, 3 | 8
          1 0 2 2              | 7
          0 0 2 2              | 27
          [0.0, 0, 2, 2]       | 17
          [0, 0, 2, 2]         | 17
          ["0", 0, 2, 2]       | 27
          """)
  void evaluateTakesANameByItsTextOrItsPlace(String point, String value) throws IOException {
    assertThat(Invocation.withInput(point, "evaluate --problem", file(KINDS)).result().strip())
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pien 0 2 2|nearest: pine",
        "3 0 2 2|unknown value of wood",
        "white oak,0,2,2|quotes"
      })
  void evaluateRefusesWhatIsNoneOfTheNames(String point, String message) throws IOException {
    assertThat(Invocation.withInput(point, "evaluate --problem", file(KINDS)).refusal())
        .contains("line 1", message);
  }

  @Test
  void evaluateGivesNoValueWhereARequirementIsBroken() throws IOException {
    Invocation call =
        Invocation.withInput("pine 0 3 3\npine 0 2 2", "evaluate --problem", file(KINDS));

    assertThat(call.out().lines()).containsExactly("NaN", "17");
    assertThat(call.err()).contains("line 1", "require");
    assertThat(call.status()).isEqualTo(ExitStatus.FAILED);
  }

  /** By hand: b = 0.8 with a residual variance of 1.8 / 2, and the x have a sum of squares of 5. */
  @Test
  void aFitHasStandardErrors() throws IOException {
    Files.writeString(folder.resolve("line.csv"), "x,y\n0,1\n1,3\n2,2\n3,4\n");
    Path fit =
        file(
            "data: line.csv\nvariables: [{name: a, start: 0}, {name: b, start: 0}]\nfit: y = a + b*x");
    String run = "run --seed 1 --evaluations 1000 --problem";

    JsonNode result = Invocation.of(run, fit, "--json").json();

    assertThat(result.at("/standard_errors/b").asDouble())
        .isCloseTo(Math.sqrt(0.9 / 5), within(1e-4));
    assertThat(result.get("standard_error").isNull()).isTrue();
    assertThat(Invocation.of(run, fit).result()).contains("standard error 0.4243");
  }

  @Test
  void aNoisyResultHasAStandardError() throws IOException {
    Programs.assumePython();
    Files.writeString(
        folder.resolve("noisy.py"),
        """
        import random, sys
        random.seed(1)
        for line in sys.stdin:
            print(float(line) ** 2 + random.gauss(0, 1), flush=True)
        """);
    Path noisy =
        file(
            """
            variables: [{name: x, lower: -3, upper: 3}]
            noisy: true
            minimize: {command: [python3, noisy.py]}
            """);
    String run = "run --seed 1 --evaluations 2000 --problem";

    JsonNode result = Invocation.of(run, noisy, "--json").json();

    double error = result.get("standard_error").asDouble();
    double x = result.at("/best_point/0").asDouble();
    assertThat(error).isBetween(0.02, 0.5);
    assertThat(result.get("best_value").asDouble()).isCloseTo(x * x, within(4 * error));
    assertThat(Invocation.of(run, noisy).result()).contains("standard error");
  }

  @Test
  void aResultThatMayBePoorSaysWhyInBothForms() throws IOException {
    String run =
        "run --problem rosenbrock --algorithm random-search --seed 1 --dimension 2 --evaluations 300 --start 1.001,1";

    JsonNode warnings = Invocation.of(run + " --json").json().get("warnings");

    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).asText()).contains("start");
    assertThat(Invocation.of(run).result()).contains(warnings.get(0).asText());
  }
}
