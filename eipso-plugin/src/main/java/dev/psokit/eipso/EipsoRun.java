package dev.psokit.eipso;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Swarm;

/** The steps of EIPSO. */
final class EipsoRun {
  private final Search search;
  private final double flightProbability;
  private final double inertiaStart;
  private final double inertiaEnd;
  private final double c1;
  private final double c2;
  private final Flight flight;
  private final ExperienceImproving experienceImproving;
  private final Swarm swarm;

  /** Step 1: a uniform start. */
  EipsoRun(Search search, Settings settings) {
    this.search = search;
    flightProbability = settings.get(Eipso.FLIGHT_PROBABILITY);
    inertiaStart = settings.get(Eipso.INERTIA_START);
    inertiaEnd = settings.get(Eipso.INERTIA_END);
    c1 = settings.get(Eipso.C1);
    c2 = settings.get(Eipso.C2);
    flight =
        new Flight(
            search, settings.get(Eipso.VELOCITY_LIMIT), Draws.PER_COORDINATE, Boundary.REDRAW);
    experienceImproving = new ExperienceImproving(search, settings.get(Eipso.CANDIDATES));
    swarm =
        Swarm.uniform(
            search, settings.get(Eipso.SWARM_SIZE), flight, settings.get(Update.PARAMETER));
  }

  /** Steps 2 to 4: one generation. */
  void iterate() {
    if (search.random().nextDouble() < flightProbability) {
      double inertia = inertiaStart - (inertiaStart - inertiaEnd) * search.completedProgress();
      flight.fly(swarm, inertia, c1, c2);
    } else {
      experienceImproving.apply(swarm);
    }
  }
}
