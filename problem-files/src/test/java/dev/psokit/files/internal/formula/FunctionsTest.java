package dev.psokit.files.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  /** x = 2.5 and w = [1, 2, 4]. */
  private static final double[] POINT = {2.5, 1, 2, 4};

  private static Scope scope() {
    Scope scope = new Scope(1e-6);
    scope.addVariable("x", List.of(Variable.real("x", 0, 9)), false);
    scope.addVariable("w", Variable.real("w", 0, 9).list(3), true);
    scope.addList("c", new double[] {10, 30, 20}, false);
    scope.addList("two", new double[] {1, 2}, false);
    return scope;
  }

  private static double[] values(String text) {
    Scope scope = scope();
    scope.addFormula("f", text);
    return Tape.values(Formula.named("f", scope).value(), POINT);
  }

  /** The values are those of Python's math module. */
  @ParameterizedTest
  @CsvSource({
    "erf(0.5), 0.5204998778130465",
    "erf(-1e-10), -1.1283791670955126e-10",
    "erfc(10), 2.088487583762545e-45",
    "erfc(-1), 1.842700792949715",
    "gamma(x + 2), 11.631728396567446",
    "gamma(-1.5), 2.3632718012073544",
    "gamma(11), 3628800",
    "lgamma(200.5), 860.5822035097825",
    "lgamma(-x), -0.05624371649767457"
  })
  void aSpecialFunctionHasItsKnownValue(String text, double expected) {
    assertThat(values(text)[0]).isCloseTo(expected, withinPercentage(1e-11));
  }

  /** Where they are finite, the values are those of NumPy's functions of these names. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cumsum(w) | 1 3 7
          cumsum(c) - cumsum(w) | 9 37 53
          diff(w) | 1 2
          diff(diff(c)) | -30
          interp(x, w, c) | 27.5
          interp(w * 1.5, w, c) | 20 25 20
          interp(w - 1, w * 1, c * w / w) | 10 10 25
          interp(x, -w, c) | NaN
          interp(sqrt(-x), w, c) | NaN
          lgamma(1 - w) | Infinity Infinity Infinity
          """)
  void aFunctionOfListsHasItsKnownValues(String text, String expected) {
    assertThat(Arrays.stream(values(text)).mapToObj(Double::valueOf))
        .containsExactlyElementsOf(Stream.of(expected.split(" ")).map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cumsum(x) | takes one list
          diff(diff(two)) | at least 2
          interp(x, c, w) | rising order
          interp(x, two, w) | not 2 and 3 values
          interp(x, w) | takes 3 arguments
          interp1(x, w, c) | write interp(x, xs, ys)
          """)
  void aWrongCallIsRefusedWithItsForm(String text, String message) {
    assertThatThrownBy(() -> values(text)).hasMessageContaining(message);
  }

  @Test
  void aVariableMayHaveAFunctionsName() {
    Scope scope = new Scope(0);
    List.of("erf", "diff")
        .forEach(name -> scope.addVariable(name, List.of(Variable.real(name, 0, 9)), false));

    assertThat(Tape.values(Formula.read("erf - diff + erf(0)", scope).value(), POINT))
        .containsExactly(1.5);
  }

  @Test
  void aStrictConstraintFailsAtItsLimitWithoutAJumpAndSaysSo() {
    Rule rule = Rule.constraint("x < 2.5", scope());
    Node excess = rule.constraints().get(0).excess();

    assertThat(Tape.values(excess, POINT)[0]).isPositive().isLessThan(1e-300);
    assertThat(Tape.values(excess, new double[] {Math.nextDown(2.5)})[0]).isNegative();
    assertThat(rule.notice().orElseThrow()).contains("'x < 2.5' is strict");
    assertThat(Rule.constraint("x <= 2.5", scope()).notice()).isEmpty();
  }
}
