package dev.psokit.dmpsoperl;

import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import java.util.function.DoubleUnaryOperator;

/** The steps of DMPSO-PERL. */
final class DmpsoPerlRun implements Swarm.Move {
  private final Search search;
  private final DmpsoPerl.Variant variant;
  private final double inertiaStart;
  private final double inertiaEnd;
  private final double c1;
  private final double c2;
  private final Flight flight;
  private final LionGroups groups;
  private final CentroidOpposition opposition;
  private final Counter oppositions;
  private final Swarm swarm;
  private final EntropyTrigger trigger;
  private double inertia;

  /** Step 1: a uniform start. */
  DmpsoPerlRun(Search search, Settings settings, DoubleUnaryOperator dis) {
    this.search = search;
    variant = settings.get(DmpsoPerl.VARIANT);
    inertiaStart = settings.get(DmpsoPerl.INERTIA_START);
    inertiaEnd = settings.get(DmpsoPerl.INERTIA_END);
    c1 = settings.get(DmpsoPerl.C1);
    c2 = settings.get(DmpsoPerl.C2);
    Draws draws = variant == DmpsoPerl.Variant.SPSO ? Draws.PER_COORDINATE : Draws.PER_PARTICLE;
    flight = new Flight(search, settings.get(DmpsoPerl.VELOCITY_LIMIT), draws, Boundary.CLAMP);
    opposition = new CentroidOpposition(search);
    oppositions = search.counter("centroid-oppositions");
    swarm =
        Swarm.uniform(
            search, settings.get(DmpsoPerl.SWARM_SIZE), flight, settings.get(Update.PARAMETER));
    groups = new LionGroups(search, swarm, settings.get(DmpsoPerl.LEADER_SHARE), dis);
    trigger = new EntropyTrigger(settings, EntropyTrigger.entropy(swarm));
  }

  /** Steps 2 to 5: one iteration. */
  void iterate() {
    double progress = search.progress();
    inertia = inertiaStart - (inertiaStart - inertiaEnd) * progress;
    if (variant.groups) {
      swarm.sweep(groups.split(progress), this);
    } else {
      flight.fly(swarm, inertia, c1, c2); // eqs. 1-2
    }
    if (variant.opposes && trigger.fires(EntropyTrigger.entropy(swarm))) { // eqs. 13-14
      oppositions.increment();
      opposition.apply(swarm); // eqs. 10-12
    }
  }

  @Override
  public boolean move(int index) {
    Particle particle = swarm.particle(index);
    flight.accelerate(particle, inertia, c1, c2, swarm.leader()); // eq. 1
    flight.limit(particle);
    groups.step(index); // eqs. 6-9
    return true;
  }
}
