package dev.psokit.auto.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.auto.internal.Runs;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioTest {
  private final StringBuilder turns = new StringBuilder();

  /** A stage that asks for one point a turn, and always finds this fitness. */
  private Stage stage(TrackedSearch search, char name, double found, boolean mayLead) {
    return new Stage() {
      @Override
      public void turn() {
        search.evaluate(new double[] {found});
        turns.append(name);
      }

      @Override
      public boolean mayLead() {
        return mayLead;
      }
    };
  }

  private long turnsOfB(int among, Consumer<TrackedSearch> plan) {
    turns.setLength(0);
    Runs.make(Runs.inCube(1, x -> x[0]), among, plan);
    return turns.chars().filter(turn -> turn == 'b').count();
  }

  private long turnsOfB(int among, double found, boolean mayLead, double gain, double spent) {
    return turnsOfB(
        among,
        search -> {
          Portfolio portfolio = new Portfolio(search, 1, gain);
          portfolio.add(stage(search, 'a', 0.5, true), new Shares.Share(2, 0));
          portfolio.add(stage(search, 'b', found, mayLead), new Shares.Share(1, spent));
          while (true) {
            portfolio.takeTurn();
          }
        });
  }

  @Test
  void givesTheStageWithTheBestPointSixTimesItsWeight() {
    assertThat(turnsOfB(80, 0.3, true, 0, 0)).isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource({"0.5, true, 0", "0.3, false, 0", "0.499, true, 0.01"})
  void keepsTheLeadAgainstATieASmallGainAndAStageThatMayNotLead(
      double found, boolean mayLead, double gain) {
    assertThat(turnsOfB(130, found, mayLead, gain, 0)).isEqualTo(10);
  }

  @Test
  void makesAStageWaitUntilOthersHaveSpentAsMuchForTheirWeight() {
    assertThat(turnsOfB(13, 0.5, true, 0, 1)).isZero();
    assertThat(turnsOfB(14, 0.5, true, 0, 1)).isOne();
  }
}
