package dev.psokit.dmpsorh;

import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/** The steps of DMPSORH. */
final class DmpsorhRun implements Swarm.Move {
  private final Search search;
  private final Dmpsorh.Variant variant;
  private final double inertiaStart;
  private final double inertiaDecay;
  private final double c1;
  private final double c2;
  private final double c3;
  private final Flight flight;
  private final Groups groups;
  private final HybridMutation mutation;
  private final RecombinedPoint recombined;
  private final Counter successfulMutations;
  private final Swarm swarm;
  private double inertia;
  private double middleC1;
  private double middleC2;

  /** Step 1: a uniform start. */
  DmpsorhRun(Search search, Settings settings) {
    int size = settings.get(Dmpsorh.SWARM_SIZE);
    this.search = search;
    variant = settings.get(Dmpsorh.VARIANT);
    inertiaStart = settings.get(Dmpsorh.INERTIA_START);
    inertiaDecay = settings.get(Dmpsorh.INERTIA_DECAY);
    c1 = settings.get(Dmpsorh.C1);
    c2 = settings.get(Dmpsorh.C2);
    c3 = variant.recombines ? settings.get(Dmpsorh.C3) : 0;
    flight =
        new Flight(
            search, settings.get(Dmpsorh.VELOCITY_LIMIT), Draws.PER_PARTICLE, Boundary.CLAMP);
    groups = new Groups(search.random(), size);
    mutation = new HybridMutation(search, settings);
    recombined = new RecombinedPoint(search, size);
    successfulMutations = search.counter(Counter.SUCCESSFUL_MUTATIONS);
    swarm = Swarm.uniform(search, size, flight, settings.get(Update.PARAMETER));
  }

  /** Steps 2 to 5: one iteration. */
  void iterate() {
    double progress = search.progress();
    double leaderBefore = swarm.leaderFitness();
    if (variant.groups) {
      groups.split(swarm);
    }
    if (variant.mutates) {
      mutation.apply(swarm); // eqs. 11-18
    }
    if (variant.recombines) {
      recombined.build(swarm);
    }
    inertia = inertiaStart * Math.exp(-inertiaDecay * progress);
    middleC1 = 2 * Math.cos(Math.PI * progress / 2);
    middleC2 = 2 * Math.sin(Math.PI * progress / 2);
    swarm.sweep(this);
    // The paper's count fits only if an improvement by any means is a success.
    if (swarm.leaderFitness() < leaderBefore) {
      successfulMutations.increment();
    }
  }

  @Override
  public boolean move(int index) {
    Particle particle = swarm.particle(index);
    Groups.Group group = groups.of(index);
    if (group == Groups.Group.NEAR) {
      flight.accelerate(particle, inertia, c1, c2, swarm.leader()); // eq. 1
    } else if (group == Groups.Group.MIDDLE) {
      flight.accelerate(particle, inertia, middleC1, middleC2, swarm.leader()); // eq. 7
    } else {
      flight.accelerate(particle, inertia, c1 - c3, c2, swarm.leader()); // eq. 3
      if (variant.recombines) {
        flight.pull(particle, c3, recombined.point());
      }
    }
    flight.move(particle);
    return true;
  }
}
