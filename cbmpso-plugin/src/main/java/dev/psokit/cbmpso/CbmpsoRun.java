package dev.psokit.cbmpso;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/** The steps of CBMPSO. */
final class CbmpsoRun implements Swarm.Move {
  private final Search search;
  private final double inertiaStart;
  private final double inertiaEnd;
  private final double c1;
  private final double c2;
  private final double c3;
  private final double reverseProbability;
  private final Flight flight;
  private final WorstOpposite worstOpposite;
  private final Swarm swarm;
  private double inertia;

  /** Steps 1 and 2: the start. */
  CbmpsoRun(Search search, Settings settings) {
    this.search = search;
    inertiaStart = settings.get(Cbmpso.INERTIA_START);
    inertiaEnd = settings.get(Cbmpso.INERTIA_END);
    c1 = settings.get(Cbmpso.C1);
    c2 = settings.get(Cbmpso.C2);
    c3 = settings.get(Cbmpso.C3);
    flight =
        new Flight(
            search,
            settings.get(Cbmpso.VELOCITY_LIMIT),
            settings.get(Cbmpso.DRAWS),
            Boundary.REDRAW);
    worstOpposite = new WorstOpposite(search);
    int size = settings.get(Cbmpso.SWARM_SIZE);
    if (settings.get(Cbmpso.VARIANT) == Cbmpso.Variant.LDWPSO) {
      reverseProbability = 0;
      swarm = Swarm.uniform(search, size, flight, Update.GENERATIONAL);
    } else {
      reverseProbability = settings.get(Cbmpso.REVERSE_PROBABILITY);
      swarm = IntervalStart.swarm(search, size, flight);
    }
  }

  /** Step 3: one iteration, through which the leader and the worst position stay fixed. */
  void iterate() {
    inertia = inertiaStart - (inertiaStart - inertiaEnd) * search.progress();
    worstOpposite.findWorst(swarm);
    swarm.sweep(this);
  }

  @Override
  public boolean move(int index) {
    Particle particle = swarm.particle(index);
    flight.accelerate(particle, inertia, c1, c2, swarm.leader()); // eq. 4
    if (search.random().nextDouble() < reverseProbability) {
      flight.pull(particle, c3, worstOpposite.of(particle)); // eq. 5
    }
    flight.move(particle);
    return true;
  }
}
