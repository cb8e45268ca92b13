package dev.psokit.cbmpso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs worked by hand on the sphere in [-12, 4]², with w from 1 to 0.5, c = 1, 2 and 0.5. */
class IterationTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -12, 4);
  private final Settings settings =
      Settings.of(new Cbmpso())
          .with("swarm-size", "2")
          .with("inertia-start", "1")
          .with("inertia-end", "0.5")
          .with("c1", "1")
          .with("c2", "2")
          .with("c3", "0.5")
          .with("velocity-limit", "0.25");
  private final List<double[]> expected = new ArrayList<>();

  private void expect(double x, double y, double... draws) {
    search.draws(draws);
    expected.add(new double[] {x, y});
  }

  private void assertAsExpected() {
    assertThat(search.evaluated()).containsExactlyElementsOf(expected);
    assertThat(search.drawsLeft()).isZero();
  }

  @Test
  void theIntervalStartIsFollowedByTwoWayFlights() {
    // The cells are [-12, -4] and [-4, 4]. Both points are drawn, then a partner and m for each.
    expect(-8, -6, 0.5, 0.75, 0.75, 0.25); // A
    expect(-10.5, -11, 0, 0.75); // -16 - (0.75 A + 0.25 (2, -2)), which is worse
    expect(2, -2);
    expect(-0.75, 2.5, 0, 0.875); // 0 - (0.875 (2, -2) + 0.125 A), which is better: B, and g
    search.draws(0.25, 0.25, 0.875, 0.75); // v = (-2, -2) and (3, 2)

    // t = 1, w = 0.75 and W = (-8, -6). The draws are r1, r2 and U, then perhaps m and r3.
    expect(-9.5, -7.5, 0.5, 0, 0.1); // worse, so P stays
    // q = -8 - (W + B) / 2 = (-3.625, -6.25), and v = (2.25, 1.5) + (q - B) / 4.
    expect(0.78125, 1.8125, 0.5, 0.5, 0, 0.5, 0.5); // the new g

    // t = 2 and w = 0.5. A's v is -0.75 + 0.75 * 1.5 + 0.25 (10.28125, 9.3125).
    expect(-6.5546875, -4.796875, 0.75, 0.125, 0.5);
    expect(1.546875, 1.46875, 0.5, 0.5, 0.5); // v = (1.53125, -0.6875) / 2

    new Cbmpso().search(search.at(0, 2), settings);
    assertAsExpected();
  }

  @Test
  void thePlainSwarmStartsUniformlyAndHasNoThirdTerm() {
    expect(2, 0, 0.875, 0.75, 0.25, 0.5); // g, with v = (-2, 0)
    expect(-11, 0, 0.0625, 0.75, 0, 0.5); // v = (-4, 0)
    expect(3, 0, 0.9375, 0.75, 0.5, 0.5); // at rest

    expect(1, 0, 0.5, 0.5, 0); // w = 0.5
    expect(-4, 0, 0.5, 0, 0, 0.5); // -13 is drawn again
    expect(2.5, 0, 0.5, 0.25, 0); // towards the g of the iteration's start

    new Cbmpso()
        .search(search.at(0, 1), settings.with("variant", "ldwpso").with("swarm-size", "3"));
    assertAsExpected();
  }
}
