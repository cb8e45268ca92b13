package dev.psokit.files.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.Variable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static FormulaParser over(String... names) {
    return new FormulaParser(Stream.of(names).map(name -> Variable.real(name, 0, 9)).toList());
  }

  private static double at(Formula formula, double... point) {
    return formula.newFunction().applyAsDouble(point);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2 | -9
          -2^2 | -4
          2^3^2 | 512
          2^-x | 0.125
          2^-x*y | 0.25
          2^-y^2 | 0.0625
          x^2*y | 18
          12/x/y | 2
          12/x*y | 8
          12/-x*y | -8
          x-y-1 | 0
          x--y | 5
          -x+y | -1
          x*-y^2 | -12
          +x | 3
          sqrt(x+1)^3 | 8
          -abs (y-x)^2 | -1
          max(-x, min(y, 1)) + mod(-1, x) | 3
          log(e^2) + log10(1e3) + log2(8) | 8
          cos(pi) | -1
          x**y | 9
          x² − y × 2 | 5
          2_000 * .5E-3 + 010 | 11
          1/(x-3) | Infinity
          0/(x-3) | NaN
          sqrt(-x) | NaN
          """)
  void followsMathematics(String text, double expected) {
    assertThat(at(over("x", "y").formula(text), 3, 2)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void namesAreCaseSensitiveAndMayShadowConstantsAndFunctions() {
    Formula formula =
        over("d", "D", "e", "pi", "exp", "v0", "σ_1")
            .formula("d + 10*D + 100*e + 1e3*pi + 1e4*exp*exp(0) + 1e5*v0 + 1e6*σ_1");
    assertThat(at(formula, 1, 2, 3, 4, 5, 6, 7)).isEqualTo(7_654_321);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2x | between '2' and 'x'; write * to multiply
          1/2(x) | write * to multiply
          x(y) | write * to multiply
          x y + | write * to multiply
          xy | 'xy'; nearest: x
          X | (letter case counts) 'X'; nearest: x
          sqr(x) | nearest: sqrt
          sin x | write sin(...)
          max(x, y, 1) + min(x) | max takes 2 arguments, not 3
          (x | a ')' is missing
          x) | has no '('
          x + | missing at the end
          x * / y | missing before '/'
          0,5 * x | write decimals with a point
          1.2.3 | must be a number
          x; y | ';' has no meaning
          """)
  void refusesWhatItWouldHaveToGuess(String text, String message) {
    assertThatThrownBy(() -> over("x", "y").formula(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aConstraintIsAtMostZeroWhereItHolds() {
    FormulaParser parser = over("x", "y");
    assertThat(parser.constraints("x + 1 <= y - 4")).map(g -> at(g, 3, 2)).containsExactly(6.0);
    assertThat(parser.constraints("x + 1 ≥ y - 4")).map(g -> at(g, 3, 2)).containsExactly(-6.0);
    assertThat(parser.constraints("1 <= x <= y")).map(g -> at(g, 3, 2)).containsExactly(-2.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({"x, needs <= or >=", "x = 1, abs(", "x < 1, write <= or >=", "x <=, on each side"})
  void otherComparisonsAreRefused(String text, String message) {
    assertThatThrownBy(() -> over("x").constraints(text)).hasMessageContaining(message);
  }

  @Test
  void longAndDeepFormulasNeedNoDeepStack() {
    String text = "(".repeat(20_000) + "x" + " + x)".repeat(20_000);
    assertThat(at(over("x").formula(text), 1)).isEqualTo(20_001);
  }
}
