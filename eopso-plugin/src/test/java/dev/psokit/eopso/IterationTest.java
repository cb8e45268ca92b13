package dev.psokit.eopso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Algorithm 1 worked by hand on the sphere in [-8, 8]², with w = 0.5, c1 = 1, c2 = 2, F = 0.5. */
class IterationTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -8, 8).at(0, 2);
  private final Settings settings =
      Settings.of(new Eopso())
          .with("swarm-size", "4")
          .with("inertia", "0.5")
          .with("c1", "1")
          .with("c2", "2")
          .with("velocity-limit", "0.25")
          .with("scale-factor", "0.5");
  private final List<double[]> expected = new ArrayList<>();

  private void expect(double x, double y, double... draws) {
    search.draws(draws);
    expected.add(new double[] {x, y});
  }

  @Test
  void aFlightAndThenAnOppositionEachEndWithAMutation() {
    expect(4, 2, 0.75, 0.625, 0.25, 0.5); // A, with v = (-2, 0)
    expect(-2, 2, 0.375, 0.625, 0.75, 0.25); // B, with v = (2, -2), is g
    expect(6, -4, 0.875, 0.25, 0.5, 0.75); // C, with v = (0, 2)
    expect(-7, -6, 0.0625, 0.125, 0, 0.5); // D, with v = (-4, 0)

    search.draws(0.3); // not below JR: a flight, with r1 and r2 for each coordinate
    expect(0, 2, 0.5, 0.25, 0.5, 0.5); // v = (-1 - 3, 0); the new g
    expect(1, 1, 0.5, 0.5, 0.5, 0.5); // v = (1 + 2, -1); the new g
    expect(2, -0.5, 0.5, 0.75, 0.5, 0.25); // v = (-7.5 limited to -4, 1 + 2.5)
    expect(-8, -6, 0.5, 0, 0.5, 0); // v = (-2, 0), clamped; p stays (-7, -6)
    // Donors A, B, C, D, and only the forced second coordinate: 1 + (2 - 1) / 2 + (-0.5 + 6) / 2.
    expect(1, 4.25, 0, 0, 0, 0, 1, 0.5, 0.5);

    search.draws(0.25); // an opposition, k (da + db) - p with da + db = (-6, -4)
    expect(-1.5, -3, 0.25);
    expect(-1, -1, 0); // B', which ties with B
    expect(-5, -1.5, 0.5);
    expect(2.5, 3, 0.75);
    // The swarm is now B, B', A, C. In both coordinates, g + (B' - A) / 2 + (B - C) / 2.
    expect(0, 0.25, 1, 1, 0, 0, 1, 0.1, 0.9);

    new Eopso().search(search, settings);
    assertThat(search.evaluated()).containsExactlyElementsOf(expected);
    assertThat(search.drawsLeft()).isZero();
    assertThat(search.counter(Counter.SUCCESSFUL_MUTATIONS).count()).isEqualTo(1);
  }
}
