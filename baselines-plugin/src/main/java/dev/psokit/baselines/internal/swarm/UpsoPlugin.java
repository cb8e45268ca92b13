package dev.psokit.baselines.internal.swarm;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;

/** The unified swarm with a mutated global step, as Liang et al. (2006) ran it. */
public final class UpsoPlugin extends Rival {
  private static final Parameter<Integer> SIZE = Parameter.swarmSize(40, 3);
  private static final Parameter<Double> INERTIA = SwarmParameters.inertia(0.729);
  private static final Parameter<Double> ACCELERATION = Acceleration.parameter(1.49445);
  private static final Parameter<Double> UNIFICATION =
      Parameter.real("unification", 0.1, 0, 1, "Share of the global step, u");
  private static final Parameter<Double> DEVIATION =
      Parameter.real("deviation", 0.01, 0, 10, "Standard deviation of the global step's factor")
          .tunedOnLogScale(1e-3, 2);

  /** Starting velocities lie within this share of the box; later ones have no limit. */
  private static final double STARTING_VELOCITY = 0.5;

  public UpsoPlugin() {
    super(
        "upso",
        "Unified swarm: a blend of a global-best and a ring step",
        "K. E. Parsopoulos, M. N. Vrahatis, UPSO: a unified particle swarm optimization scheme,"
            + " 2004, pp. 868-873",
        List.of(
            SIZE,
            INERTIA,
            ACCELERATION,
            UNIFICATION,
            DEVIATION,
            Escapes.PARAMETER,
            Update.PARAMETER));
  }

  @Override
  public void search(Search search, Settings settings) {
    Flight flight = new Flight(search, STARTING_VELOCITY, Draws.PER_COORDINATE, Boundary.CLAMP);
    Swarm swarm = Swarm.uniform(search, settings.get(SIZE), flight, settings.get(Update.PARAMETER));
    UnifiedStep step = new UnifiedStep(search, settings, swarm, flight);
    while (search.nextIteration()) {
      swarm.sweep(step);
    }
  }

  /** v = z u G + (1 - u) H, of the global step G and the local step H, with z normal about 0. */
  static final class UnifiedStep extends DriftingMove {
    private final RandomStream random;
    private final Flight flight;
    private final Escapes escapes;
    private final double inertia;
    private final double acceleration;
    private final double unification;
    private final double deviation;
    private final double[] previous;
    private final double[] global;

    UnifiedStep(Search search, Settings settings, Swarm swarm, Flight flight) {
      super(swarm);
      this.random = search.random();
      this.flight = flight;
      this.escapes = new Escapes(search, swarm.size(), settings.get(Escapes.PARAMETER));
      this.inertia = settings.get(INERTIA);
      this.acceleration = settings.get(ACCELERATION);
      this.unification = settings.get(UNIFICATION);
      this.deviation = settings.get(DEVIATION);
      this.previous = new double[search.box().dimension()];
      this.global = new double[search.box().dimension()];
    }

    @Override
    public boolean move(int index) {
      Particle particle = swarm.particle(index);
      double[] x = particle.position();
      double[] v = particle.velocity();
      System.arraycopy(v, 0, previous, 0, v.length);
      flight.accelerate(particle, inertia, acceleration, acceleration, swarm.leader());
      System.arraycopy(v, 0, global, 0, v.length);
      System.arraycopy(previous, 0, v, 0, v.length);
      flight.accelerate(particle, inertia, acceleration, acceleration, betterNeighbor(index));
      for (int d = 0; d < v.length; d++) {
        double z = deviation * random.nextGaussian();
        v[d] = z * unification * global[d] + (1 - unification) * v[d];
        x[d] += v[d];
      }
      return escapes.admit(particle);
    }

    private double[] betterNeighbor(int index) {
      Particle before = Ring.before(swarm, index);
      Particle after = Ring.after(swarm, index);
      return (after.personalBestFitness() < before.personalBestFitness() ? after : before)
          .personalBest();
    }
  }
}
