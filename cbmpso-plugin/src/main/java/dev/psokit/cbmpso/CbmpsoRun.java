package dev.psokit.cbmpso;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.FallingInertia;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import java.util.function.IntFunction;

/** The steps of CBMPSO. The part {@link TwoWayFlight} is its iteration, with any guides. */
final class CbmpsoRun implements Swarm.Move {
  private final Search search;
  private final Swarm swarm;
  private final IntFunction<double[]> guides;
  private final FallingInertia fallingInertia;
  private final double c1;
  private final double c2;
  private final double c3;
  private final double reverseProbability;
  private final Flight flight;
  private final WorstOpposite worstOpposite;
  private double inertia;

  CbmpsoRun(Search search, Swarm swarm, Settings settings, IntFunction<double[]> guides) {
    this.search = search;
    this.swarm = swarm;
    this.guides = guides;
    fallingInertia = FallingInertia.of(settings);
    c1 = settings.get(TwoWayFlight.C1);
    c2 = settings.get(TwoWayFlight.C2);
    c3 = settings.get(TwoWayFlight.C3);
    reverseProbability = settings.get(TwoWayFlight.REVERSE_PROBABILITY);
    flight = flight(search, settings);
    worstOpposite = new WorstOpposite(search);
  }

  /** Steps 1 and 2: the interval start. LDWPSO starts uniformly, and has no third term. */
  static CbmpsoRun start(Search search, Settings settings) {
    int size = settings.get(Cbmpso.SWARM_SIZE);
    double limit = settings.get(Cbmpso.VELOCITY_LIMIT);
    boolean plain = settings.get(Cbmpso.VARIANT) == Cbmpso.Variant.LDWPSO;
    Swarm swarm =
        plain
            ? Swarm.uniform(search, size, flight(search, settings), Update.GENERATIONAL)
            : IntervalStart.create(search, size, Update.GENERATIONAL, limit);
    Settings flown = plain ? settings.with(Cbmpso.REVERSE_PROBABILITY, 0.0) : settings;
    return new CbmpsoRun(search, swarm, flown, index -> swarm.leader());
  }

  /** Step 3: one iteration, through which the worst position stays fixed. */
  void iterate() {
    inertia = fallingInertia.at(search.progress());
    worstOpposite.findWorst(swarm);
    swarm.sweep(this);
  }

  @Override
  public boolean move(int index) {
    Particle particle = swarm.particle(index);
    flight.accelerate(particle, inertia, c1, c2, guides.apply(index)); // eq. 4
    if (search.random().nextDouble() < reverseProbability) {
      flight.pull(particle, c3, worstOpposite.of(particle)); // eq. 5
    }
    flight.move(particle);
    return true;
  }

  private static Flight flight(Search search, Settings settings) {
    double limit = settings.get(TwoWayFlight.VELOCITY_LIMIT);
    return new Flight(search, limit, settings.get(TwoWayFlight.DRAWS), Boundary.REDRAW);
  }
}
