package dev.psokit.dmpsoperl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.problem.FunctionProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class DmpsoPerlTest {
  private static DmpsoPerl.Builder builder() {
    // The values are small, or the entropy would always be 1.
    DoubleProblem problem =
        FunctionProblem.minimize(
            x -> 0.01 * Math.hypot(x[0] - 1, x[1] + 2), new double[] {-5, -5}, new double[] {5, 5});
    return DmpsoPerl.builder(problem)
        .entropyRatio(2)
        .entropyTolerance(1)
        .count(2)
        .maxIterations(60)
        .seed(1)
        .onNotice(notice -> {});
  }

  private static void assertRunsAndReports(
      DmpsoPerl.Builder builder, DmpsoPerl.Dis runs, String reported) {
    assertThat(builder.build().settings().asText()).containsEntry("dis", reported);
    assertThat(builder.solve().trace()).isEqualTo(builder().dis(runs).solve().trace());
  }

  @Test
  void theLastChoiceOfDisIsRunAndReported() {
    DmpsoPerl.Dis rising = DmpsoPerl.Dis.RISING;
    assertRunsAndReports(builder().dis(s -> 1), DmpsoPerl.Dis.CONSTANT, "custom");
    assertRunsAndReports(builder().dis(rising).dis(s -> 1), DmpsoPerl.Dis.CONSTANT, "custom");
    assertRunsAndReports(builder().dis(s -> 1).dis(rising), rising, "rising");
    assertRunsAndReports(builder().dis(s -> 1).set("dis", "rising"), rising, "rising");
    assertRunsAndReports(builder().dis(s -> 1).dis(s -> s * s), rising, "custom");
  }

  @Test
  void customIsNoValueWithoutAFunction() {
    assertThatThrownBy(() -> builder().set("dis", "custom")).hasMessageContaining("unknown dis");
  }

  @ParameterizedTest
  @CsvSource({
    "QUADRATIC, 0.36",
    "CONSTANT, 1",
    "EXPONENTIAL, 0.341727",
    "CONVEX, 0.04",
    "RISING, 0.64"
  })
  void eachNamedDisHasItsFormula(DmpsoPerl.Dis dis, double atFourFifths) {
    assertThat(dis.at(0.8)).isCloseTo(atFourFifths, within(1e-6));
  }
}
