package dev.psokit.files.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.problem.Variable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  /** x = 0.1, y = 0.2, w = [0.1, 0.2, 0.4], n = 3, and the real r = 0.1. */
  private static final double[] POINT = {0.1, 0.2, 0.1, 0.2, 0.4, 3, 0.1};

  private static Scope scope(double tolerance) {
    Scope scope = new Scope(tolerance);
    scope.addVariable("x", List.of(Variable.stepped("x", -99, 99, 0.1)), false);
    scope.addVariable("y", List.of(Variable.oneOf("y", 0.2, 0.7)), false);
    scope.addVariable("w", Variable.stepped("w", -99, 99, 0.1).list(3), true);
    scope.addVariable("n", List.of(Variable.integer("n", 1, 3)), false);
    scope.addVariable("r", List.of(Variable.real("r", 0, 9)), false);
    scope.addList("c", new double[] {0.1, 0.2, 0.7}, false);
    scope.addFormula("s", "x + y");
    return scope;
  }

  private static boolean holds(Rule rule, double[] point) {
    return rule.constraints().stream()
        .flatMapToDouble(constraint -> Arrays.stream(Tape.values(constraint.excess(), point)))
        .allMatch(excess -> excess <= 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + y | 0.3
          s - 0.3 | 0
          0.1 + 0.2 | 0.3
          y | 1000.3 - 1000.1
          n * 0.1 | 0.3
          0.3 / x | n
          floor(0.3 / x) | 3
          floor((w + 0.2) / 0.1)[1] | 3
          ceil((x + y) / 0.1) | 3
          round(0.35 / x) | 4
          floor(0.29 / x) | 2
          sum(w) | 0.7
          sum(c * w) | 0.33
          mean(w * 3) | 0.7
          prod(w) | 0.008
          max(w + y) | 0.6
          (w + x)[2] | 0.3
          (c * 3)[n] | 2.1
          w + x - w | 0.1
          x^3 + (n - 3)^3 | 0.001
          sqrt(x * 0.9) | 0.3
          abs(x - 0.4) | 0.3
          if(n > 1, x + y, 0) | 0.3
          """)
  void sidesThatAreEqualInDecimalsAreEqualUnderEverySign(String left, String right) {
    for (String sign : List.of("<=", ">=", "==", "<", ">", "!=")) {
      boolean expected = List.of("<=", ">=", "==").contains(sign);
      String text = left + sign + right;
      Node truth = Formula.read("min(if(" + text + ", 1, 0) + 0 * w)", scope(0)).value();

      assertThat(Tape.values(truth, POINT)).as(text).containsExactly(expected ? 1 : 0);
      assertThat(holds(Rule.condition(text, scope(0)), POINT)).as(text).isEqualTo(expected);
    }
  }

  @Test
  void drawnSumsOfProductsCompareAsExactDecimalsDo() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double[] point = POINT.clone();
      BigDecimal exact = BigDecimal.ZERO;
      for (int j = 2; j < 5; j++) {
        point[j] = (random.nextInt(1981) - 990) / 10.0;
        exact = exact.add(BigDecimal.valueOf(point[j]).pow(2).multiply(new BigDecimal("-0.07")));
      }
      int side = i % 3 - 1;
      String limit = exact.add(BigDecimal.valueOf(side, 9)).toPlainString();

      assertThat(holds(Rule.condition("sum(-0.07 * w^2) <= " + limit, scope(0)), point))
          .isEqualTo(side >= 0);
      assertThat(holds(Rule.condition("sum(-0.07 * w^2) >= " + limit, scope(0)), point))
          .isEqualTo(side <= 0);
    }
  }

  @Test
  void aComparisonWithARealVariableKeepsItsBits() {
    Node excess = Rule.condition("r + y <= 0.3", scope(0)).constraints().get(0).excess();

    assertThat(Tape.values(excess, POINT)).containsExactly(0.1 + 0.2 - 0.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + y <= 0.3 | true
          r <= if(s > 0.3, 1, 2) | true
          r <= if(0.1 + 0.2 > 0.3, 1, 2) | true
          r <= if(0.1 + 0.2 > 0.4, 1, 2) | false
          x + y == 0.3 | false
          x <= 0.3 | false
          2.5 * n + n^2 <= 1e15 | false
          n / 10 <= 0.3 | false
          x + r <= 0.3 | false
          """)
  void onlyAConstraintWhoseValuesMayHaveChangedCountsAsCorrected(String text, boolean corrected) {
    assertThat(Rule.condition(text, scope(1e-6)).constraints().get(0).excess().isCorrected())
        .isEqualTo(corrected);
  }

  @Test
  @Tag("slow")
  void comparisonsOnTheLongestColumnsStayWithinTheLimitOnNumbers() {
    Scope scope = new Scope(0);
    scope.addList("t", IntStream.range(0, 1_000_000).asDoubleStream().toArray(), true);

    Formula count =
        Formula.read("sum((t * 0.1 <= 0.3) + (t * 0.1 <= 0.6) + (t * 0.1 <= 0.7))", scope);

    assertThat(Tape.values(count.value(), new double[0])).containsExactly(4 + 7 + 8);
  }
}
