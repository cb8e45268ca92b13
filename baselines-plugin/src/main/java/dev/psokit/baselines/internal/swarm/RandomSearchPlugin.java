package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;

/** Independent uniform points: the floor that every optimiser must beat. */
public final class RandomSearchPlugin implements AlgorithmPlugin {
  private static final Parameter<Integer> BATCH_SIZE =
      SwarmParameters.points("batch-size", 40, "Points drawn in one iteration").notTuned();

  @Override
  public String name() {
    return "random-search";
  }

  @Override
  public String summary() {
    return "Independent uniform points in the box";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BATCH_SIZE);
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    double[][] points = new double[settings.get(BATCH_SIZE)][search.box().dimension()];
    double[] fitness = new double[points.length];
    while (search.nextIteration()) {
      for (double[] point : points) {
        search.box().draw(point, search.random());
      }
      search.evaluateAll(points, points.length, fitness);
    }
  }
}
