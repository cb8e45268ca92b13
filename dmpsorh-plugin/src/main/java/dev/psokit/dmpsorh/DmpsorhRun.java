package dev.psokit.dmpsorh;

import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.Trial;

/** The steps of DMPSORH. */
final class DmpsorhRun {
  private final Search search;
  private final Dmpsorh.Variant variant;
  private final Counter successfulMutations;
  private final Swarm swarm;
  private final Groups groups;
  private final Trial mutation;
  private final GroupMoves moves;

  /** Step 1: a uniform start. */
  DmpsorhRun(Search search, Settings settings) {
    this.search = search;
    variant = settings.get(Dmpsorh.VARIANT);
    successfulMutations = search.counter(Counter.SUCCESSFUL_MUTATIONS);
    Flight flight =
        new Flight(
            search, settings.get(GroupFlight.VELOCITY_LIMIT), Draws.PER_PARTICLE, Boundary.CLAMP);
    swarm =
        Swarm.uniform(
            search, settings.get(Dmpsorh.SWARM_SIZE), flight, settings.get(Update.PARAMETER));
    groups = new Groups(search.random(), swarm.size());
    mutation = new HybridTrial(search, swarm, settings, variant);
    moves =
        new GroupMoves(
            search, swarm, settings, index -> swarm.leader(), groups, variant.recombines);
  }

  /** Steps 2 to 5: one iteration. */
  void iterate() {
    double progress = search.progress();
    double leaderBefore = swarm.leaderFitness();
    if (variant.groups) {
      groups.split(swarm);
    }
    if (variant.mutates) {
      swarm.tryLeader(mutation); // eqs. 11-18
    }
    moves.fly(progress); // eqs. 1-7
    // The paper's count fits only if an improvement by any means is a success.
    if (swarm.leaderFitness() < leaderBefore) {
      successfulMutations.increment();
    }
  }
}
