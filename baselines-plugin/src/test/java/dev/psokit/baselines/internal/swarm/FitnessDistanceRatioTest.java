package dev.psokit.baselines.internal.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitnessDistanceRatioTest {
  @Test
  void eachCoordinateTakesTheLargestRatioAmongBetterParticlesThatDiffer() {
    // Gains 50 - 34 = 16 and 50 - 25 = 25. Ratios: 16/1 against 25/5, 16/4 against 25/1, and none
    // against 25/3. The last particle is nearest of all, but worse.
    Swarm swarm =
        ScriptedSearch.sphere(3, -10, 10)
            .swarm(
                new double[] {5, 4, 3},
                new double[] {4, 0, 3},
                new double[] {0, 5, 0},
                new double[] {5.1, 4.1, 3.1});
    swarm.particle(1).remember(new double[] {4, 0, 3}, 34);
    FitnessDistanceRatio ratio = new FitnessDistanceRatio(swarm);
    assertThat(ratio.target(0)).containsExactly(4, 5, 0);
    assertThat(ratio.target(2)).containsExactly(0, 5, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 31, 32, 33, 200})
  void agreesWithThePlainFormula(int size) {
    ScriptedSearch search = ScriptedSearch.sphere(6, -10, 10);
    RandomStream random = RandomStream.seeded(size);
    double[][] points = new double[size][6];
    for (double[] point : points) {
      Arrays.setAll(point, d -> d < 2 ? random.nextInt(3) : random.nextGaussian());
    }
    Swarm swarm = search.swarm(points);
    FitnessDistanceRatio ratio = new FitnessDistanceRatio(swarm);
    for (int i = 0; i < size; i++) {
      assertThat(ratio.target(i)).isEqualTo(plainTarget(swarm, swarm.particle(i)));
    }
  }

  private static double[] plainTarget(Swarm swarm, Particle particle) {
    double[] own = particle.personalBest();
    double[] target = own.clone();
    for (int d = 0; d < own.length; d++) {
      double largest = 0;
      for (int j = 0; j < swarm.size(); j++) {
        double other = swarm.particle(j).personalBest()[d];
        double ratio =
            (particle.personalBestFitness() - swarm.particle(j).personalBestFitness())
                / Math.abs(other - own[d]);
        if (other != own[d] && ratio > largest) {
          largest = ratio;
          target[d] = other;
        }
      }
    }
    return target;
  }
}
