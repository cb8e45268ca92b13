package dev.psokit.eopso;

import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.Trial;
import org.jspecify.annotations.Nullable;

/** The steps of the paper's Algorithm 1. */
final class EopsoRun {
  private final RandomStream random;
  private final double jumpingRate;
  private final double inertia;
  private final double c1;
  private final double c2;
  private final Flight flight;
  private final Counter successfulMutations;
  private final Swarm swarm;
  private final Runnable eliteOpposition;
  private final @Nullable Trial leaderMutation;

  /** Step 1: a uniform start. */
  EopsoRun(Search search, Settings settings) {
    random = search.random();
    jumpingRate = settings.get(Eopso.JUMPING_RATE);
    inertia = settings.get(Eopso.INERTIA);
    c1 = settings.get(Eopso.C1);
    c2 = settings.get(Eopso.C2);
    flight =
        new Flight(
            search, settings.get(Eopso.VELOCITY_LIMIT), Draws.PER_COORDINATE, Boundary.CLAMP);
    successfulMutations = search.counter(Counter.SUCCESSFUL_MUTATIONS);
    swarm =
        Swarm.uniform(
            search, settings.get(Eopso.SWARM_SIZE), flight, settings.get(Update.PARAMETER));
    eliteOpposition = new EliteOpposition().create(search, swarm, settings);
    leaderMutation =
        switch (settings.get(Eopso.VARIANT)) {
          case EOPSO ->
              DifferentialMutation.create(
                  search, swarm, settings, DifferentialMutation.Donors.POSITIONS);
          case CM -> new CauchyTrial().create(search, swarm, settings);
          case NULL -> null;
        };
  }

  /** Steps 2 to 5: one generation. */
  void iterate() {
    if (random.nextDouble() < jumpingRate) {
      eliteOpposition.run(); // eqs. 4-6
    } else {
      flight.fly(swarm, inertia, c1, c2); // eqs. 1-2
    }
    if (leaderMutation != null && swarm.tryLeader(leaderMutation) > 0) { // eqs. 8-9
      successfulMutations.increment();
    }
  }
}
