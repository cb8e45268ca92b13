package dev.psokit.eipso;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/** Tries m uniform values for one coordinate of one personal best, and keeps the best if better. */
final class ExperienceImproving {
  private final Search search;
  private final double[][] candidates;
  private final double[] fitness;

  ExperienceImproving(Search search, int count) {
    this.search = search;
    this.candidates = new double[count][search.box().dimension()];
    this.fitness = new double[count];
  }

  /** Spends m evaluations. No position or velocity changes. */
  void apply(Swarm swarm) {
    RandomStream random = search.random();
    Particle particle = swarm.particle(random.nextInt(swarm.size()));
    int coordinate = random.nextInt(search.box().dimension());
    for (double[] candidate : candidates) {
      System.arraycopy(particle.personalBest(), 0, candidate, 0, candidate.length);
      candidate[coordinate] = search.box().draw(coordinate, random);
    }
    search.evaluateAll(candidates, candidates.length, fitness);
    for (int i = 0; i < candidates.length; i++) {
      if (fitness[i] < particle.personalBestFitness()) {
        particle.remember(candidates[i], fitness[i]);
        swarm.offerLeader(candidates[i], fitness[i]);
      }
    }
  }
}
