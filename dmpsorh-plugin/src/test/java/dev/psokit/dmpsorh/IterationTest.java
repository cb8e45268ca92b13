package dev.psokit.dmpsorh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Two iterations of three worked by hand on the sphere in [-8, 8]², with c = 1.5, 2 and 0.25. The
 * inertia is 0.5 and then 0.25, and the first Gaussian step is 1.
 */
class IterationTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -8, 8).at(0, 3);
  private final Settings settings =
      Settings.of(new Dmpsorh())
          .with("swarm-size", "6")
          .with("inertia-start", "1")
          .with("c1", "1.5")
          .with("c2", "2")
          .with("c3", "0.25")
          .with("velocity-limit", "0.5")
          .with("z1", "1")
          .with("z2", "-2")
          .with(GroupFlight.INERTIA_DECAY, 3 * Math.log(2));
  private final List<double[]> expected = new ArrayList<>();

  private void expect(double x, double y, double... draws) {
    search.draws(draws);
    expected.add(new double[] {x, y});
  }

  private void assertAsExpected() {
    assertThat(search.evaluated())
        .zipSatisfy(
            expected, (actual, point) -> assertThat(actual).containsExactly(point, within(1e-13)));
    assertThat(search.drawsLeft()).isZero();
  }

  @Test
  void eachGroupMovesByItsOwnEquationAfterTheMutation() {
    double[][] start = {{1, 2}, {2, 3}, {3, -3}, {4, 4}, {5, -5}, {6, 1}};
    for (double[] x : start) {
      expect(x[0], x[1], (x[0] + 8) / 16, (x[1] + 8) / 16, 0.625, 0.5); // v = (2, 0)
    }

    search.draws(0, 0); // t = 1: the split
    search.draws(0.2, 0.5, 1, 0); // not below OR: Gaussian steps, the second coordinate first
    expect(1, -0.5, -2.5); // the new g
    expect(3, -0.5, 2);
    search.draws(new double[2 + 14]); // q, and all r = 0: each drifts away from its p
    for (double[] x : start) {
      expect(x[0] + 1, x[1]);
    }

    search.draws(1, 2); // t = 2: by rank 0, 1, 2 and 3, 5, 4, so 1 and 4 are the middle
    search.draws(0.1, 0.75, 1, 0); // opposites with k = 0.75, the first coordinate first
    expect(0.625, -0.5); // 0.375 - 1 is below da, so -0.5 + 0.75 * 1.5 by eq. 13; the new g
    expect(0.625, 0.59375); // 0.75 * 0.125 + 0.5
    search.draws(2, 3); // q = (3, -5), from particles 2 and 4
    // For all, w v = (0.25, 0), p - x = (-1, 0), r1 = 0.5, r2 = 0.25 and r3 = 0.5.
    // The middle group has 2 cos(pi / 3) = 1 and 2 sin(pi / 3), the root of 3.
    double pull = 0.25 * Math.sqrt(3);
    expect(0.8125, 0.75, 0.5, 0.25); // near: v = (0.25 - 0.75 - 0.6875, -1.25)
    expect(3 + 0.25 - 0.5 - 2.375 * pull, 3 - 3.5 * pull, 0.5, 0.25); // middle
    expect(1.8125, -1.75, 0.5, 0.25); // near: v = (0.25 - 0.75 - 1.6875, 1.25)
    expect(2.1875, 0.625, 0.5, 0.25, 0.5); // far: (0.25 - 0.625 - 2.1875 - 0.25, -2.25 - 1.125)
    expect(6 + 0.25 - 0.5 - 5.375 * pull, -5 + 4.5 * pull, 0.5, 0.25); // middle
    expect(2.9375, -0.5, 0.5, 0.25, 0.5); // far: (0.25 - 0.625 - 3.1875 - 0.5, -0.75 - 0.75)

    DmpsorhRun run = new DmpsorhRun(search, settings);
    for (int t = 1; t <= 2; t++) {
      search.at(t, 3);
      run.iterate();
    }
    assertAsExpected();
    assertThat(search.counter(Counter.SUCCESSFUL_MUTATIONS).count()).isEqualTo(2);
  }

  @Test
  void theBasicSwarmNeitherSplitsNorMutatesNorRecombines() {
    for (int x = 1; x <= 6; x++) {
      expect(x, 0, (x + 8) / 16.0, 0.5, 0.625, 0.5);
    }
    for (int x = 1; x <= 6; x++) {
      expect(x + 0.25 + 0.5 * (1 - x), 0, 0.5, 0.25); // w = 0.125, and g stays (1, 0)
    }
    new Dmpsorh().search(search.at(2, 3), settings.with("variant", "bpso"));
    assertAsExpected();
    assertThat(search.counter(Counter.SUCCESSFUL_MUTATIONS).count()).isZero();
  }
}
