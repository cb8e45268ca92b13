package dev.psokit.baselines.internal.swarm;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Standard PSO 2011, after Clerc's reference program. */
public final class Spso2011Plugin extends Rival {
  private static final Parameter<Integer> SIZE = Parameter.swarmSize(40, 2);
  private static final Parameter<Integer> INFORMED =
      Parameter.integer("informed", 3, 1, 100, "Particles that each one informs, K")
          .tunedOnLogScale(1, 20);
  private static final Parameter<Double> INERTIA = SwarmParameters.inertia(1 / (2 * Math.log(2)));
  private static final Parameter<Double> ACCELERATION = Acceleration.parameter(0.5 + Math.log(2));

  public Spso2011Plugin() {
    super(
        "spso-2011",
        "Standard PSO 2011: random informants, and steps drawn from a hypersphere",
        "M. Clerc, Standard PSO 2011, reference program and notes",
        List.of(SIZE, INFORMED, INERTIA, ACCELERATION, Update.PARAMETER));
  }

  @Override
  public void search(Search search, Settings settings) {
    Swarm swarm = start(search, settings.get(SIZE), settings.get(Update.PARAMETER));
    Informants informants = new Informants(swarm, settings.get(INFORMED));
    informants.draw(search.random());
    HypersphereStep step =
        new HypersphereStep(search, settings.get(INERTIA), settings.get(ACCELERATION));
    Swarm.Move move =
        index -> {
          step.move(swarm.particle(index), swarm.particle(informants.best(index)));
          return true;
        };
    int[] order = IntStream.range(0, swarm.size()).toArray();
    while (search.nextIteration()) {
      double before = swarm.leaderFitness();
      search.random().sample(order, 0, order.length, order.length);
      swarm.sweep(order, move);
      if (swarm.leaderFitness() == before) {
        informants.draw(search.random());
      }
    }
  }

  /** Uniform positions, each with the velocity that leads to another uniform point. */
  private static Swarm start(Search search, int size, Update update) {
    Box box = search.box();
    Swarm swarm = new Swarm(search, size, update);
    swarm.sweep(
        index -> {
          box.draw(swarm.particle(index).position(), search.random());
          return true;
        });
    for (int i = 0; i < size; i++) {
      double[] x = swarm.particle(i).position();
      Arrays.setAll(swarm.particle(i).velocity(), d -> box.draw(d, search.random()) - x[d]);
    }
    return swarm;
  }
}
