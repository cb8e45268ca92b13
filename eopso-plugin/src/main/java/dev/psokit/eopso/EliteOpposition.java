package dev.psokit.eopso;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Opposition;
import dev.psokit.core.swarm.StepPart;
import dev.psokit.core.swarm.Swarm;
import java.util.Optional;

/**
 * The step {@code elite-opposition}, EOPSO's eqs. 4-6. Each personal best p gets the opposite k (da
 * + db) - p, where da and db bound the swarm's positions and k is a uniform draw. The best N of the
 * particles and the opposites go on, as {@link Opposition} describes. It spends N evaluations.
 */
public final class EliteOpposition implements StepPart {
  /** The part, as a builder or a service loader takes it. */
  public EliteOpposition() {}

  @Override
  public String name() {
    return "elite-opposition";
  }

  @Override
  public String summary() {
    return "EOPSO's opposites of the personal bests";
  }

  @Override
  public Optional<String> bias() {
    return Optional.of("the origin");
  }

  @Override
  public Runnable create(Search search, Swarm swarm, Settings settings) {
    Opposition.Rule rule =
        (particle, least, most, opposite) -> {
          double[] elite = particle.personalBest();
          double k = search.random().nextDouble();
          for (int j = 0; j < opposite.length; j++) {
            opposite[j] = k * (least[j] + most[j]) - elite[j];
          }
          search.box().redrawOutside(opposite, search.random());
        };
    Opposition opposition = new Opposition(search, swarm.size(), rule);
    return () -> opposition.apply(swarm);
  }
}
