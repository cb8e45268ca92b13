package dev.psokit.eipso;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.FallingInertia;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Swarm;

/** The steps of EIPSO. */
final class EipsoRun {
  private final Search search;
  private final double flightProbability;
  private final FallingInertia inertia;
  private final double c1;
  private final double c2;
  private final Flight flight;
  private final Runnable experienceImproving;
  private final Swarm swarm;

  /** Step 1: a uniform start. */
  EipsoRun(Search search, Settings settings) {
    this.search = search;
    flightProbability = settings.get(Eipso.FLIGHT_PROBABILITY);
    inertia = FallingInertia.of(settings);
    c1 = settings.get(Eipso.C1);
    c2 = settings.get(Eipso.C2);
    flight =
        new Flight(
            search, settings.get(Eipso.VELOCITY_LIMIT), Draws.PER_COORDINATE, Boundary.REDRAW);
    swarm =
        Swarm.uniform(
            search, settings.get(Eipso.SWARM_SIZE), flight, settings.get(Update.PARAMETER));
    experienceImproving = new ExperienceImproving().create(search, swarm, settings);
  }

  /** Steps 2 to 4: one generation. */
  void iterate() {
    if (search.random().nextDouble() < flightProbability) {
      flight.fly(swarm, inertia.at(search.completedProgress()), c1, c2);
    } else {
      experienceImproving.run();
    }
  }
}
