package dev.psokit.dmpsoperl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The first iteration of two worked by hand on the sphere in [-8, 8]², so s = 0.5, w = 0.5 and dis
 * = 0.75. Here c2 = 2, three of five particles lead, and the trigger fires at once.
 */
class IterationTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -8, 8).at(1, 2);
  private final Settings settings =
      Settings.of(new DmpsoPerl())
          .with("swarm-size", "5")
          .with("inertia-start", "0.75")
          .with("inertia-end", "0.25")
          .with("c2", "2")
          .with("velocity-limit", "0.25")
          .with("leader-share", "0.6")
          .with("entropy-ratio", "1")
          .with("count", "1");
  private final List<double[]> expected = new ArrayList<>();

  private double[] expect(double x, double y, double... draws) {
    double[] point = {x, y};
    search.draws(draws);
    expected.add(point);
    return point;
  }

  private void assertAsExpected() {
    assertThat(search.evaluated())
        .zipSatisfy(
            expected, (actual, point) -> assertThat(actual).containsExactly(point, within(1e-13)));
    assertThat(search.drawsLeft()).isZero();
  }

  /** By rank, the particles are 1, 3, 2, 0 and 4. All have v = (2, -2). */
  private void start() {
    for (double[] x : new double[][] {{6, -4}, {1, 2}, {-4, 2}, {2, -3}, {-6, 6}}) {
      expect(x[0], x[1], (x[0] + 8) / 16, (x[1] + 8) / 16, 0.75, 0.25);
    }
  }

  @Test
  void theGroupsMoveInRankOrderAndThenTheLeaderIsOpposed() {
    start();
    double e = Math.exp(-10.0 / 1024); // af = 1.6 e, by eq. 8
    // The draws are r1 and r2, then q in the weak group, then any partner, and gamma or r.
    expect(1.75, 0.5, 0.5, 0.5, 1); // top: 0.75 g + (1, -1); the new g
    // Sub-top: (-1, -0.5) (1 + 2 e) + (0.875, 0.75), which becomes its p.
    expect(-0.125 - 2 * e, 0.25 - e, 0.5, 0.25, 0, 1.25);
    // Sub-top: halfway to that p, + (6.75 limited to 4, -2.5).
    expect(1.9375 - e, -1.375 - e / 2, 0.5, 0.5, 0, 0);
    // Weak: (g + that p) / 2 * (1 + 0.5 * 2) + (1, -1); the new g.
    double[] g = expect(2.625 - 2 * e, -0.25 - e, 0.5, 0, 0.5, 0, 2);
    expect(-6 - Math.sin(1.5), 6 - Math.sin(1.5), 0.5, 0, 0.75, 0.5); // weak: by the sine

    double meanX = (0.1875 - 5 * e - Math.sin(1.5)) / 5;
    double meanY = (5.125 - 2.5 * e - Math.sin(1.5)) / 5;
    expect(meanX - g[0], g[1], 0.5); // none of these four is better than g
    expect(g[0], meanY / 2 - g[1], 0.25);
    expect(meanX / 2 - g[0], meanY / 2 - g[1], 0.25);
    expect(-g[0], -g[1], 0);

    new DmpsoPerlRun(search, settings, DmpsoPerl.Dis.QUADRATIC::at).iterate();
    assertAsExpected();
    assertThat(search.counter("centroid-oppositions").count()).isEqualTo(1);
  }

  @Test
  void theStandardSwarmFliesInIndexOrderWithDrawsForEachCoordinate() {
    start();
    expect(4.5, -5, 0, 0.25, 0, 0); // v = (1 - 2.5, -1)
    expect(2, 1, 0, 0, 0, 0); // only a tie with g
    expect(-3, 1, 0, 0, 0, 0);
    expect(3, -1.5, 0, 0, 0, 0.25); // v = (1, -1 + 2.5)
    expect(-5, 5, 0, 0, 0, 0);
    new DmpsoPerlRun(search, settings.with("variant", "spso"), s -> 1).iterate();
    assertAsExpected();
  }
}
