package dev.psokit.eopso;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Opposition;
import dev.psokit.core.swarm.Particle;

/** The opposite of a personal best within the swarm's range: o = k (da + db) - p (eqs. 4-6). */
final class EliteOpposite implements Opposition.Rule {
  private final Box box;
  private final RandomStream random;

  EliteOpposite(Search search) {
    box = search.box();
    random = search.random();
  }

  @Override
  public void oppose(Particle particle, double[] least, double[] most, double[] opposite) {
    double[] elite = particle.personalBest();
    double k = random.nextDouble();
    for (int j = 0; j < opposite.length; j++) {
      opposite[j] = k * (least[j] + most[j]) - elite[j];
    }
    box.redrawOutside(opposite, random);
  }
}
