package dev.psokit.eipso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Three generations worked by hand on the sphere in [-8, 8]², with w from 1 to 0.25, c1 = 1. */
class IterationTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -8, 8).at(0, 3);
  private final Settings settings =
      Settings.of(new Eipso())
          .with("swarm-size", "2")
          .with("inertia-start", "1")
          .with("inertia-end", "0.25")
          .with("c1", "1")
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
  void anImprovedExperienceGuidesTheNextFlight() {
    expect(4, 2, 0.75, 0.625, 0.75, 0.25); // A, with v = (2, -2), is g
    expect(-6, 7, 0.125, 0.9375, 0.5, 0.75); // B, with v = (0, 2)

    search.draws(0.5); // t = 0: a flight with w = 1, and r1 and r2 for each coordinate
    expect(6, 0, 0.5, 0.5, 0.5, 0.5); // worse, so P stays (4, 2)
    expect(-2, -4, 0.5, 0.25, 0.5, 0, 0.25); // v = (5 limited to 4, 2); 9 is drawn again

    search.draws(0.7, 1, 1); // t = 1: not below p, so B's second coordinate is improved
    expect(-2, 1, 0.5625); // B's P, and g
    expect(-2, 6, 0.875);

    search.draws(0); // t = 2: a flight with w = 0.5
    expect(2, 1, 0.5, 0.25, 0.5, 0.5); // v = (1 - 1 - 4, -1 + 1 + 1); only a tie with g
    expect(0, -0.5, 0.5, 0.5, 0.25, 0.125); // from (-2, -4), v = (2, 1 + 1.25 + 1.25)

    new Eipso().search(search, settings);
    assertAsExpected();
  }
}
