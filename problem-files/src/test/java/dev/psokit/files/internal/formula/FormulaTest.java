package dev.psokit.files.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final double[] POINT = {3, 2, 1, 2, 4, 1, 2};

  private static Scope over(String... names) {
    Scope scope = new Scope(0.25);
    for (String name : names) {
      scope.addVariable(name, List.of(Variable.real(name, 0, 9)), false);
    }
    return scope;
  }

  /** At {@link #POINT}: x = 3, y = 2, w = [1, 2, 4], wood is pine and trim is oak. */
  private static Scope scope() {
    Scope scope = over("x", "y");
    scope.addVariable("w", Variable.real("w", 0, 9).list(3), true);
    scope.addVariable("wood", List.of(Variable.oneOf("wood", "oak", "pine")), false);
    scope.addVariable("trim", List.of(Variable.oneOf("trim", "pine", "ash", "oak")), false);
    scope.addList("price", new double[] {10, 20, 30}, false);
    scope.addList("ends", new double[] {3, 1}, false);
    scope.addConstant("k", -3);
    scope.addFormula("big", "x > 2");
    return scope;
  }

  private static double value(String text, Scope scope, double... point) {
    return Tape.values(Formula.read(text, scope).value(), point)[0];
  }

  private static double value(String text) {
    return value(text, scope(), POINT);
  }

  private static double[] excesses(String text) {
    return Rule.condition(text, scope()).constraints().stream()
        .flatMapToDouble(constraint -> Arrays.stream(Tape.values(constraint.excess(), POINT)))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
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
          y²³ | 8388608
          y³² | 4294967296
          y⁻¹ + y⁴ + y¹⁰ | 1040.5
          y²^3 | 64
          -x² + 2^y² | 7
          k^2 | 9
          min(x, y, 3) + max(x, 7, y) | 9
          sum(price * w^2) | 570
          prod(w) + mean(price) + min(w) + max(w) | 33
          sum(max(w, y)) + sum(min(2, w, price)) | 13
          sum(1 - w) + sum(w - 1) + sum(8 / w) + sum(w / 2) + sum(2 + w) | 30.5
          sum(-w * abs(-w) / sqrt(w^2)) + sum(price / w + price - w) | 73.5
          sum(w^3) + sum(w^-2) + sum(w^0) + sum(2^w) | 99.3125
          -w[3]^2 + price[x - 1] + w[1 + 1] | 6
          sum(w[ends] * ends) | 13
          price[x + y] | NaN
          sum(w > 1) + 10 * sum(w <= 1) + 100 * sum(w == y) | 112
          sum(w > 1 and w < 4) + 10 * sum(w < 2 or w > 3) | 21
          sum(if(w < x, price, -w)) | 26
          if(x > 5, 2 * x, 3 * x) | 9
          if(1 < y < x and not y != 2, 1, 0) | 1
          if(x > y > 1, 1, 0) + if(1 < x < 2, 10, 0) | 1
          if(x < 1 and y < 1 or big, 1, 0) | 1
          if(not(x >= 3) or (y = 3), 1, 0) | 0
          if(wood == "pine", 5, 2) + if('oak' != wood, 10, 0) | 15
          if(wood == trim, 1, 0) + if(trim == “oak”, 2, 0) | 2
          if(x > 0, 1, sqrt(-x)) | 1
          if(sqrt(-x) > 0, 1, 2) | NaN
          if(x < 0 and sqrt(-x) > 1, 1, 2) | 2
          max(sqrt(y - w)) | NaN
          """)
  void followsMathematics(String text, double expected) {
    assertThat(value(text)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void namesAreCaseSensitiveAndMayShadowConstantsAndFunctions() {
    Scope scope = over("d", "D", "e", "pi", "exp", "v0", "σ_1");
    String text = "d + 10*D + 100*e + 1e3*pi + 1e4*exp*exp(0) + 1e5*v0 + 1e6*σ_1";
    assertThat(value(text, scope, 1, 2, 3, 4, 5, 6, 7)).isEqualTo(7_654_321);
  }

  @Test
  void aVariableMayHaveTheNameOfAnyWord() {
    Scope scope = over("sum", "if", "and", "or", "not");
    String text = "not - 1 + if(and > sum and or > not, 0, if * sum) + or";
    assertThat(value(text, scope, 1, 2, 3, 4, 5)).isEqualTo(10);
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
          min(x) | takes a list, or several arguments
          pow(x, y, 1) | pow takes 2 arguments, not 3
          x²3 | an operator is missing
          (x > 5 ? 2 : 3) + y | write if(condition, a, b)
          2 if x > 5 else 3 | write if(condition, a, b)
          where(x > 5, 2, 3) | write if(condition, a, b)
          x % 2 | write mod(a, b)
          if(x > 1 && y > 1, 1, 2) | write and
          if(x <> 1, 1, 2) | == or !=
          if(x, 1, 2) | as in x > 0
          if(x > 1, 2) | takes 3 arguments
          x > 1 | put a limit under 'constraints'
          w | put it in sum(...)
          sum(x) | sum takes one list
          sum(w * ends) | a list of 3 meets a list of 2
          w[0] | count from 1 to 3
          w[1.5] | count from 1 to 3
          price[x] | no element 0; count from 1 to 3
          w(1) | write w[1]
          x[1] | only a list has elements
          w[1) | has no '('
          sum([1, 2]) | put lists under 'constants'
          wood | compare it, as in if(wood ==
          price[wood] | compare it, as in if(wood ==
          if(wood == oak, 1, 2) | write it in quotes
          if(wood == 'Oak', 1, 2) | nearest: oak
          if(wood < 'oak', 1, 2) | takes names
          (x | a ')' is missing
          x) | has no '('
          x + | missing at the end
          x * / y | missing before '/'
          0,5 * x | write decimals with a point
          1.2.3 | must be a number
          x; y | ';' has no meaning
          """)
  void refusesWhatItWouldHaveToGuess(String text, String message) {
    assertThatThrownBy(() -> value(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aConstraintIsAtMostZeroWhereItHolds() {
    assertThat(excesses("x + 1 <= y - 4")).containsExactly(6);
    assertThat(excesses("x + 1 ≥ y - 4")).containsExactly(-6);
    assertThat(excesses("1 <= x <= y")).containsExactly(-2, 1);
    assertThat(excesses("w <= y and x >= 1")).containsExactly(-1, 0, 2, -2);
    assertThat(excesses("sum(w) == 8")).containsExactly(0.75);
    assertThat(excesses("x <= 1 or y >= 3 or sqrt(-x) <= 1")).containsExactly(1);
    assertThat(excesses("wood == 'oak' and x != y and not big")).containsExactly(1, 0, 1);
    assertThat(excesses("y < x")).containsExactly(-1);
    assertThat(excesses("x < 3")[0]).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"y == x, 0.25", "abs(y - x) <= 1e-6, 1e-6", "2 * 0.5 >= abs(y - x), 1"})
  void anEqualityKeepsItsSign(String text, double tolerance) {
    Constraint equality = Rule.constraint(text, scope()).constraints().get(0);

    assertThat(equality.tolerance()).isEqualTo(tolerance);
    assertThat(Tape.values(equality.deviation(), POINT)).containsExactly(-1);
    assertThat(Tape.values(equality.excess(), POINT)).containsExactly(1 - tolerance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abs(x) <= y", "abs(x) >= 1", "abs(x) + 1 <= 2", "x == 1 or y == 1"})
  void otherConstraintsAreNoEqualities(String text) {
    assertThat(Rule.constraint(text, scope()).constraints().get(0).deviation()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"x, needs <= or >=", "x <=, missing at the end"})
  void otherComparisonsAreRefused(String text, String message) {
    assertThatThrownBy(() -> Rule.constraint(text, scope())).hasMessageContaining(message);
  }

  @Test
  void longAndDeepFormulasNeedNoDeepStack() {
    assertThat(value("(".repeat(20_000) + "x" + " + x)".repeat(20_000))).isEqualTo(60_003);
    assertThat(excesses("x" + " <= x".repeat(20_000))).hasSize(20_000);
  }

  @Test
  void aNamedFormulaIsComputedOnceHoweverOftenItIsUsed() {
    Scope scope = over("f0");
    for (int i = 1; i <= 100; i++) {
      scope.addFormula("f" + i, "f%s + f%s".formatted(i - 1, i - 1));
    }
    assertThat(value("f100", scope, 1)).isEqualTo(0x1p100);
  }

  @Test
  void formulasThatExpandPastTheLimitsAreRefused() {
    Scope scope = over("x");
    scope.addList("t", new double[1_000_000], true);
    scope.addFormula("c0", "x <= 1");
    for (int i = 1; i <= 60; i++) {
      scope.addFormula("c" + i, "c%s and c%s".formatted(i - 1, i - 1));
    }

    assertThatThrownBy(() -> Rule.constraint("c60", scope)).hasMessageContaining("100,000");
    assertThatThrownBy(() -> Rule.constraint("x <= t", scope)).hasMessageContaining("100,000");
    assertThatThrownBy(() -> value("sum(x" + " + t".repeat(201) + ")", scope, 1))
        .hasMessageContainingAll("operations", "200,000,000");
    assertThatThrownBy(
            () -> value("sum(" + "x * t + (".repeat(31) + "x" + ")".repeat(32), scope, 1))
        .hasMessageContainingAll("hold at once", "30,000,000");
  }
}
