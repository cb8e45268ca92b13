package dev.psokit.baselines.internal.swarm;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.FallingInertia;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;

/** The cooperative hybrid: a swarm for each coordinate takes turns with an ordinary swarm. */
public final class CpsoHPlugin extends Rival {
  private static final Parameter<Integer> SIZE = Parameter.swarmSize(10, 2);
  private static final Parameter<Double> ACCELERATION = Acceleration.parameter(1.49);
  private static final Parameter<Double> VELOCITY_LIMIT = SwarmParameters.velocityLimit(1);

  public CpsoHPlugin() {
    super(
        "cpso-h",
        "Cooperative hybrid: one swarm per coordinate, in turn with an ordinary swarm",
        "F. van den Bergh, A. P. Engelbrecht, IEEE Transactions on Evolutionary Computation"
            + " 8(3):225-239, 2004",
        List.of(SIZE, FallingInertia.START, FallingInertia.END, ACCELERATION, VELOCITY_LIMIT));
  }

  /** A particle moves after its evaluation, so a swarm's next points are all known at once. */
  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    FallingInertia inertia = FallingInertia.of(settings);
    Swarm ordinary = start(search, settings.get(SIZE));
    SplitSwarms split = new SplitSwarms(search, ordinary.size());
    Step step = new Step(search, settings, ordinary);
    while (search.nextIteration()) {
      step.inertia = inertia.at(search.completedProgress());
      split.cycle(step::fly);
      int receiver = search.random().nextIntExcept(ordinary.size(), leaderIndex(ordinary));
      split.copyContextTo(ordinary.particle(receiver).position());
      ordinary.sweep(step);
      split.receive(ordinary.leader());
    }
  }

  /** The ordinary swarm, at rest. It takes all starting points, which no split swarm could. */
  private static Swarm start(Search search, int size) {
    Swarm swarm = new Swarm(search, size, Update.GENERATIONAL);
    swarm.sweep(
        index -> {
          search.box().draw(swarm.particle(index).position(), search.random());
          return true;
        });
    while (search.pendingStartingPoints() > 0) {
      swarm.challengeLeader(new double[search.box().dimension()]);
    }
    return swarm;
  }

  private static int leaderIndex(Swarm swarm) {
    int best = 0;
    for (int i = 1; i < swarm.size(); i++) {
      if (swarm.particle(i).personalBestFitness() < swarm.particle(best).personalBestFitness()) {
        best = i;
      }
    }
    return best;
  }

  /** Evaluates a particle where it stands, and then moves it. */
  private static final class Step extends DriftingMove {
    private final Box box;
    private final Flight flight;
    private final double acceleration;
    private double inertia;

    Step(Search search, Settings settings, Swarm ordinary) {
      super(ordinary);
      this.box = search.box();
      this.flight =
          new Flight(search, settings.get(VELOCITY_LIMIT), Draws.PER_COORDINATE, Boundary.CLAMP);
      this.acceleration = settings.get(ACCELERATION);
    }

    @Override
    public boolean move(int index) {
      return true;
    }

    @Override
    public void evaluated(int index, boolean improved) {
      super.evaluated(index, improved);
      fly(swarm.particle(index), swarm.leader());
    }

    void fly(Particle particle, double[] leader) {
      flight.accelerate(particle, inertia, acceleration, acceleration, leader);
      flight.move(particle);
      box.clamp(particle.position());
    }
  }
}
