package dev.psokit.cbmpso;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/**
 * The start of section 2.3.1. Each axis is cut into N cells, and point i lies in cell i of every
 * axis, so the points run along the box's diagonal. Each competes with its crossover opposite.
 */
final class IntervalStart {
  private IntervalStart() {}

  /** Spends 2N evaluations. */
  static Swarm swarm(Search search, int size, Flight flight) {
    Box box = search.box();
    RandomStream random = search.random();
    // Point i is at 2i, and its opposite at 2i + 1.
    double[][] pairs = new double[2 * size][box.dimension()];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < box.dimension(); j++) {
        pairs[2 * i][j] = box.lower(j) + (i + random.nextDouble()) * (box.width(j) / size);
      }
    }
    for (int i = 0; i < size; i++) {
      double[] partner = pairs[2 * random.nextIntExcept(size, i)];
      double m = random.nextDouble();
      for (int j = 0; j < box.dimension(); j++) {
        double cell = box.width(j) / size;
        double low = box.lower(j) + i * cell;
        pairs[2 * i + 1][j] = low + (low + cell) - (m * pairs[2 * i][j] + (1 - m) * partner[j]);
      }
    }
    Swarm swarm = new Swarm(search, size, Update.GENERATIONAL);
    double[] fitness = new double[pairs.length];
    search.evaluateAll(pairs, pairs.length, fitness);
    for (int i = 0; i < size; i++) {
      int winner = fitness[2 * i + 1] < fitness[2 * i] ? 2 * i + 1 : 2 * i;
      Particle particle = swarm.particle(i);
      System.arraycopy(pairs[winner], 0, particle.position(), 0, box.dimension());
      particle.restart(fitness[winner]);
      flight.drawVelocity(particle);
      swarm.offerLeader(particle.position(), particle.fitness());
    }
    return swarm;
  }
}
