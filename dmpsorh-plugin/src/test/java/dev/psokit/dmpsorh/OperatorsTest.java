package dev.psokit.dmpsorh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.Trial;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorsTest {
  private static final Settings DEFAULTS = Settings.of(new Dmpsorh());

  @Test
  void theMiddleGroupIsDrawnFromBothHalves() {
    ScriptedSearch search = ScriptedSearch.sphere(1, -9, 9).draws(1, 2);
    Swarm swarm = search.swarm(new double[][] {{6}, {1}, {5}, {2}, {4}, {3}});
    Groups groups = new Groups(search.random(), 6);
    assertThat(groups.of(1)).isEqualTo(Groups.Group.FAR);
    groups.split(swarm);
    // The second of the top half is at 2, and the third of the bottom half at 6.
    assertThat(IntStream.range(0, 6).mapToObj(i -> groups.of(i).name()))
        .containsExactly("MIDDLE", "NEAR", "FAR", "MIDDLE", "FAR", "NEAR");
  }

  @Test
  void eachCoordinateComesFromAnotherParticleUntilTheyRunOut() {
    ScriptedSearch search = ScriptedSearch.sphere(3, -9, 9).draws(1, 0, 1);
    RecombinedPoint recombined = new RecombinedPoint(search, 2);
    recombined.build(search.swarm(new double[] {1, 2, 3}, new double[] {4, 5, 6}));
    assertThat(recombined.point()).containsExactly(4, 2, 3);
    assertThat(search.evaluated()).isEmpty();
  }

  @Test
  void oppositionComparesScaledCoordinatesAndSkipsFixedOnes() {
    CoordinateOpposite opposite =
        new CoordinateOpposite(new Box(new double[] {-4, 100, 7}, new double[] {4, 300, 7}));
    // Scaled, the point is (0.25, 0.75).
    opposite.measure(new double[] {1, 275, 7});
    assertThat(opposite.of(0, 1, 0.75)).isEqualTo(4 * (0.75 - 0.25));
    // 0.5 - 0.75 is below da, so eq. 13 gives 0.25 + 0.5 (0.75 - 0.25).
    assertThat(opposite.of(1, 275, 0.5)).isEqualTo(250);
    assertThat(opposite.of(2, 7, 0.5)).isEqualTo(7);
  }

  @Test
  void gaussianTrialsBuildOnEachOther() {
    // At t = 2 of 4, m = ceil(3 * 2 / 4) = 2 and delta = 0.01.
    ScriptedSearch search =
        ScriptedSearch.sphere(2, -9, 9).at(2, 4).draws(0.9, 0.5, 1, 0, -100, 50);
    Swarm swarm = search.swarm(new double[] {3, 4});
    swarm.tryLeader(new HybridMutation().create(search, swarm, DEFAULTS));
    assertThat(search.evaluated()).containsExactly(new double[] {3, 3}, new double[] {3.5, 3});
    assertThat(swarm.leader()).containsExactly(3, 3);
    assertThat(swarm.particle(0).personalBest()).containsExactly(3, 4);
  }

  @Test
  void theRangeIsMeasuredAgainAfterASuccess() {
    ScriptedSearch search = ScriptedSearch.sphere(2, -8, 8).at(1, 4).draws(0.1, 0.25, 1, 0);
    Swarm swarm = search.swarm(new double[] {2, 6});
    swarm.tryLeader(new HybridMutation().create(search, swarm, DEFAULTS));
    // By eq. 13 both times: 2 + 0.25 (6 - 2), then 2 + 0.25 (3 - 2).
    assertThat(search.evaluated()).containsExactly(new double[] {2, 3}, new double[] {2.25, 3});
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "2, 8", "3, 5", "4, 3"})
  void fewerCoordinatesAreTriedAsTheIterationsPass(int iteration, int count) {
    ScriptedSearch search = ScriptedSearch.sphere(10, -5, 5).at(iteration, 4).draws(new double[12]);
    Trial trial = new HybridMutation().create(search, search.swarm(new double[10]), DEFAULTS);
    assertThat(trial.begin()).isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fewerCoordinatesAreTriedAsTheEvaluationsAreSpent(boolean alsoLimitsIterations) {
    List<Long> spent = new ArrayList<>();
    Dmpsorh.Builder builder = Dmpsorh.builder(Problems.create("sphere", 10, 1));
    (alsoLimitsIterations ? builder.maxIterations(1000) : builder)
        .onNotice(notice -> {})
        .swarmSize(10)
        .maxEvaluations(60)
        .seed(1)
        .onProgress(now -> spent.add(now.evaluations()))
        .solve();
    // m = ceil(10 (1 - s)) is 9 at s = 10 / 60, and 6 at s = 29 / 60.
    assertThat(spent).startsWith(10L, 29L, 45L, 58L);
  }

  @Test
  void theFlightAsAPartSplitsAndRecombinesInEachGeneration() {
    ScriptedSearch search = ScriptedSearch.sphere(1, -50, 50).at(1, 3);
    Swarm swarm = search.swarm(new double[][] {{1}, {2}, {3}, {4}, {5}, {6}});
    // 1 and 4 are the middle, and q = 1. Then r1 = 0 and r2 = 0.5, and r3 = 0.5 in the far group.
    search.draws(0, 0, 0, 0, 0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0.5, 0, 0.5, 0.5);
    new GroupFlight().create(search, swarm, DEFAULTS, index -> new double[] {2}).run();
    // The guide pulls by 0.5 in the middle and by 0.6 elsewhere, and q by 0.15.
    assertThat(search.evaluated().stream().mapToDouble(x -> x[0]).toArray())
        .containsExactly(new double[] {1.5, 2, 2.4, 3, 2.6, 2.85}, within(1e-14));
  }

  @Test
  void theAblationsReplaceTheGaussianStep() {
    ScriptedSearch search =
        ScriptedSearch.sphere(1, -5, 5).at(1, 4).draws(0.9, 0.5, 0.9, 0.5, 0, 0.25, -0.5);
    Swarm swarm = search.swarm(new double[] {4});
    swarm.tryLeader(new HybridTrial(search, swarm, DEFAULTS, Dmpsorh.Variant.NULL));
    assertThat(search.evaluated()).isEmpty();
    swarm.tryLeader(new HybridTrial(search, swarm, DEFAULTS, Dmpsorh.Variant.GM));
    assertThat(swarm.leader()).containsExactly(4 - 0.25 * 10 * 2 * 0.5);
  }

  @Test
  void oppositionKeepsAnOppositeOnEitherEndOfTheRange() {
    CoordinateOpposite opposite =
        new CoordinateOpposite(new Box(new double[] {2, 2, 2}, new double[] {10, 10, 10}));
    opposite.measure(new double[] {4, 7, 9}); // scaled, (-0.5, 0.25, 0.75)
    assertThat(opposite.of(1, 7, 0.5)).isEqualTo(6 + 4 * (0.125 - 0.25));
    assertThat(opposite.of(2, 9, 1)).isEqualTo(4);
    assertThat(opposite.of(0, 4, 1)).isEqualTo(9);
  }
}
