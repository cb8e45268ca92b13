package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
  @Test
  void readsPointsAsPeopleWriteThem() {
    String input = "\uFEFF1 2\r\n\n# a comment\n3, 4\n[0.5,0]\n\t-1e1;0 \n";

    assertThat(Invocation.withInput(input, "evaluate --problem sphere").result().lines())
        .containsExactly("5", "25", "0.25", "100");
  }

  @Test
  void agreesWithARunOnTheSameInstance() throws IOException {
    String problem = " --problem rastrigin --shifted --instance 3";
    var run = Invocation.of("run --dimension 4 --evaluations 200 --json" + problem).json();

    String value =
        Invocation.withInput(run.get("best_point").toString(), "evaluate" + problem).result();

    assertThat(Double.parseDouble(value)).isEqualTo(run.get("best_value").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3|a point needs 2 values, not 3",
        "1 x|value 2 must be a number",
        "1,5 2,5|commas are mixed"
      })
  void namesTheLineOfABadPointAndKeepsTheEarlierValues(String point, String message) {
    Invocation call = Invocation.withInput("1 2\n\n" + point, "evaluate --problem sphere");

    assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(call.out().lines()).containsExactly("5");
    assertThat(call.err()).contains("line 3: " + message);
  }

  @Test
  void refusesAnUnknownProblemEvenWithoutInput() {
    assertThat(Invocation.of("evaluate --problem shpere").refusal()).contains("sphere");
  }
}
