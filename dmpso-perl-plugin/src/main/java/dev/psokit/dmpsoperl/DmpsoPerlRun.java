package dev.psokit.dmpsoperl;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.FallingInertia;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.Trial;
import java.util.function.DoubleUnaryOperator;

/** The steps of DMPSO-PERL. */
final class DmpsoPerlRun {
  private final Search search;
  private final DmpsoPerl.Variant variant;
  private final FallingInertia inertia;
  private final double c1;
  private final double c2;
  private final Flight flight;
  private final Swarm swarm;
  private final Runnable lionFlight;
  private final Trial opposition;

  /** Step 1: a uniform start. */
  DmpsoPerlRun(Search search, Settings settings, DoubleUnaryOperator dis) {
    this.search = search;
    variant = settings.get(DmpsoPerl.VARIANT);
    inertia = FallingInertia.of(settings);
    c1 = settings.get(LionFlight.C1);
    c2 = settings.get(LionFlight.C2);
    Draws draws = variant == DmpsoPerl.Variant.SPSO ? Draws.PER_COORDINATE : Draws.PER_PARTICLE;
    flight = new Flight(search, settings.get(LionFlight.VELOCITY_LIMIT), draws, Boundary.CLAMP);
    search.counter(CentroidOpposition.COUNTER); // reported even if the run ends within the start
    swarm =
        Swarm.uniform(
            search, settings.get(DmpsoPerl.SWARM_SIZE), flight, settings.get(Update.PARAMETER));
    lionFlight = new LionFlight.Generation(search, swarm, settings, index -> swarm.leader(), dis);
    opposition = new CentroidOpposition().create(search, swarm, settings);
  }

  /** Steps 2 to 5: one iteration. */
  void iterate() {
    if (variant.groups) {
      lionFlight.run(); // eqs. 1 and 6-9
    } else {
      flight.fly(swarm, inertia.at(search.progress()), c1, c2); // eqs. 1-2
    }
    if (variant.opposes) {
      swarm.tryLeader(opposition); // eqs. 10-14
    }
  }
}
