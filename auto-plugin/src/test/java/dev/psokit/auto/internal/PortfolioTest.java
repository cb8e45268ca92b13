package dev.psokit.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioTest {
  private final StringBuilder turns = new StringBuilder();
  private final Portfolio portfolio = new Portfolio(() -> 100L * turns.length());

  /** A stage that costs 100 evaluations a run and always finds this fitness. */
  private Stage stage(char name, double found, boolean mayLead) {
    return new Stage() {
      @Override
      public double run(double rival) {
        turns.append(name);
        return found;
      }

      @Override
      public boolean mayLead() {
        return mayLead;
      }
    };
  }

  private long turnsOf(char name, int among) {
    while (turns.length() < among) {
      portfolio.takeTurn();
    }
    return turns.chars().filter(turn -> turn == name).count();
  }

  @Test
  void givesTheStageWithTheBestPointFourTimesItsWeight() {
    portfolio.add(stage('a', 5, true), 2, 0);
    portfolio.add(stage('b', 3, true), 1, 0);

    assertThat(turnsOf('b', 60)).isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource({"5, true", "3, false"})
  void keepsItsLeaderAgainstATieAndAgainstAStageThatMayNotLead(double found, boolean mayLead) {
    portfolio.add(stage('a', 5, true), 2, 0);
    portfolio.add(stage('b', found, mayLead), 1, 0);

    assertThat(turnsOf('b', 90)).isEqualTo(10);
  }

  @Test
  void makesAStageWaitOutItsOpeningAccount() {
    portfolio.add(stage('a', 5, true), 2, 0);
    portfolio.add(stage('b', 5, true), 1, 100);

    assertThat(turnsOf('b', 9)).isZero();
    assertThat(turnsOf('b', 10)).isOne();
  }
}
