package dev.psokit.experiments.tune.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Friedman's p-values are SciPy's; the least differences follow from Conover's formula. */
class StandingsTest {
  /** A word for each step, with a digit for each candidate's cost. */
  private static Standings of(String steps) {
    Standings standings = new Standings(steps.indexOf(' '));
    for (String step : steps.split(" ")) {
      standings.add(step.chars().mapToObj(cost -> new Score(0, cost, 1)).toList());
    }
    return standings;
  }

  @Test
  void thoseFurtherBehindThanTheLeastDifferenceDropOut() {
    // p = 0.015; sums of ranks 9, 11.5, 17.5 and 22; least difference 6.67.
    assertThat(of("1234 1324 2143 1224 3124 1243").contenders()).isEqualTo(2);
    // p = 0.009; sums of ranks 11, 18.5, 22.5 and 28; least difference 8.18.
    assertThat(of("1234 1324 2143 1224 3124 1423 1342 1234").contenders()).isEqualTo(2);
  }

  @Test
  void noneDropsOutUnlessFriedmansTestIsSignificant() {
    // p = 0.39.
    Standings standings = of("1234 1324 2143 4221 3124");
    assertThat(standings.contenders()).isEqualTo(4);
    assertThat(standings.order()).containsExactly(1, 0, 2, 3);
    assertThat(of("111 111 111 111 111").contenders()).isEqualTo(3);
  }

  @Test
  void whereAllStepsAgreeOnlyTheBestAndItsEqualsAreLeft() {
    assertThat(of("2113 2113 2113 2113 2113").contenders()).isEqualTo(2);
  }

  @Test
  void oneBetterResultOutweighsThreeTiesReachedSooner() {
    Standings standings = new Standings(2);
    standings.add(List.of(new Score(0, 2, 1), new Score(0, 1, 9)));
    for (int ties = 1; ties <= 5; ties++) {
      standings.add(List.of(new Score(0, 0, 1), new Score(0, 0, 9)));
      assertThat(standings.order().get(0)).isEqualTo(ties <= 3 ? 1 : 0);
    }
  }
}
