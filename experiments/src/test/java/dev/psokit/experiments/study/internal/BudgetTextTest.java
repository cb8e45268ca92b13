package dev.psokit.experiments.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTextTest {
  @ParameterizedTest
  @CsvSource({
    "2e5, 200000, EVALUATIONS",
    "200_000 evaluations, 200000, EVALUATIONS",
    "1000D, 1000, EVALUATIONS_PER_VARIABLE",
    "1e4 * d, 10000, EVALUATIONS_PER_VARIABLE",
    "500 × D evaluations, 500, EVALUATIONS_PER_VARIABLE",
    "500 evaluations per variable, 500, EVALUATIONS_PER_VARIABLE",
    "1.5E3 Iterations, 1500, ITERATIONS"
  })
  void readsAnAmountAndItsUnit(String text, long amount, Budget.Unit unit) {
    assertThat(BudgetText.parse("budget", text)).isEqualTo(new Budget(amount, unit));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-5", "2.5", "200,000", "200.000", "10 000", "5 minutes", "D"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> BudgetText.parse("budget", text))
        .isInstanceOf(InvalidInputException.class);
  }
}
