package dev.psokit.eopso;

import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.CauchyMutation;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Opposition;
import dev.psokit.core.swarm.Swarm;
import java.util.function.Predicate;

/** The steps of the paper's Algorithm 1. */
final class EopsoRun {
  private final RandomStream random;
  private final double jumpingRate;
  private final double inertia;
  private final double c1;
  private final double c2;
  private final Flight flight;
  private final Swarm swarm;
  private final Opposition eliteOpposition;
  private final Predicate<Swarm> leaderMutation;
  private final Counter successfulMutations;

  /** Step 1: a uniform start. */
  EopsoRun(Search search, Settings settings) {
    int size = settings.get(Eopso.SWARM_SIZE);
    random = search.random();
    jumpingRate = settings.get(Eopso.JUMPING_RATE);
    inertia = settings.get(Eopso.INERTIA);
    c1 = settings.get(Eopso.C1);
    c2 = settings.get(Eopso.C2);
    flight =
        new Flight(
            search, settings.get(Eopso.VELOCITY_LIMIT), Draws.PER_COORDINATE, Boundary.CLAMP);
    eliteOpposition = new Opposition(search, size, new EliteOpposite(search));
    leaderMutation = leaderMutation(search, settings);
    successfulMutations = search.counter(Counter.SUCCESSFUL_MUTATIONS);
    swarm = Swarm.uniform(search, size, flight, settings.get(Update.PARAMETER));
  }

  private static Predicate<Swarm> leaderMutation(Search search, Settings settings) {
    return switch (settings.get(Eopso.VARIANT)) {
      case EOPSO ->
          new DifferentialMutation(
                  search,
                  settings.get(Eopso.SWARM_SIZE),
                  settings.get(Eopso.SCALE_FACTOR),
                  settings.get(Eopso.CROSSOVER_RATE))
              ::apply;
      case CM -> new CauchyMutation(search)::apply;
      case NULL -> unchanged -> false;
    };
  }

  /** Steps 2 to 5: one generation. */
  void iterate() {
    if (random.nextDouble() < jumpingRate) {
      eliteOpposition.apply(swarm); // eqs. 4-6
    } else {
      flight.fly(swarm, inertia, c1, c2); // eqs. 1-2
    }
    if (leaderMutation.test(swarm)) { // eqs. 8-9
      successfulMutations.increment();
    }
  }
}
