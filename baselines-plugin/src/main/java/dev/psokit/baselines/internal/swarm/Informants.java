package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;

/** SPSO-2011's links: each particle informs itself and K particles drawn with repetition. */
final class Informants {
  private static final int NONE = -1;

  private final Swarm swarm;
  private final int informed;

  // Link number n leads from particle n / K. The links to one particle form a chain.
  private final int[] firstLink;
  private final int[] nextLink;

  Informants(Swarm swarm, int informed) {
    this.swarm = swarm;
    this.informed = informed;
    this.firstLink = new int[swarm.size()];
    this.nextLink = new int[swarm.size() * informed];
  }

  /** Replaces all links. */
  void draw(RandomStream random) {
    Arrays.fill(firstLink, NONE);
    for (int link = 0; link < nextLink.length; link++) {
      int listener = random.nextInt(swarm.size());
      nextLink[link] = firstLink[listener];
      firstLink[listener] = link;
    }
  }

  /** The informant of a particle that has the best personal best. The particle wins ties. */
  int best(int index) {
    int best = index;
    for (int link = firstLink[index]; link != NONE; link = nextLink[link]) {
      int informant = link / informed;
      if (swarm.particle(informant).personalBestFitness()
          < swarm.particle(best).personalBestFitness()) {
        best = informant;
      }
    }
    return best;
  }
}
