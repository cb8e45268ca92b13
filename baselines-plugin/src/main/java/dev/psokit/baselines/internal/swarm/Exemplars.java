package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/** HCLPSO's exemplars: for each particle, a point put together from personal bests, as a copy. */
final class Exemplars {
  private static final double LARGEST_CHANCE = 0.25;
  private static final double STEEPNESS = 10;

  private final Swarm swarm;
  private final RandomStream random;
  private final int explorers;
  private final double[][] points;
  private final int[] failures;

  /** Builds those of an evaluated swarm, whose first particles are the explorers. */
  Exemplars(Swarm swarm, RandomStream random, int explorers) {
    this.swarm = swarm;
    this.random = random;
    this.explorers = explorers;
    points = new double[swarm.size()][swarm.leader().length];
    failures = new int[swarm.size()];
    for (int i = 0; i < swarm.size(); i++) {
      build(i);
    }
  }

  /** Pc, which rises exponentially over the whole swarm. */
  static double learningChance(int index, int size) {
    return LARGEST_CHANCE * Math.expm1(STEEPNESS * index / (size - 1)) / Math.expm1(STEEPNESS);
  }

  double[] of(int index) {
    return points[index];
  }

  /** Notes whether a particle's personal best improved in this generation. */
  void record(int index, boolean improved) {
    failures[index] = improved ? 0 : failures[index] + 1;
  }

  /** Builds a new one for each particle that has failed more often than this in a row. */
  void refresh(int gap) {
    for (int i = 0; i < failures.length; i++) {
      if (failures[i] > gap) {
        build(i);
      }
    }
  }

  private void build(int index) {
    double[] point = points[index];
    double chance = learningChance(index, swarm.size());
    int entrants = index < explorers ? explorers : swarm.size();
    System.arraycopy(swarm.particle(index).personalBest(), 0, point, 0, point.length);
    boolean learns = false;
    for (int d = 0; d < point.length; d++) {
      if (random.nextDouble() < chance) {
        point[d] = tournament(entrants)[d];
        learns = true;
      }
    }
    if (!learns) {
      int d = random.nextInt(point.length);
      point[d] = tournament(entrants)[d];
    }
    failures[index] = 0;
  }

  private double[] tournament(int entrants) {
    Particle one = swarm.particle(random.nextInt(entrants));
    Particle other = swarm.particle(random.nextInt(entrants));
    return (one.personalBestFitness() < other.personalBestFitness() ? one : other).personalBest();
  }
}
