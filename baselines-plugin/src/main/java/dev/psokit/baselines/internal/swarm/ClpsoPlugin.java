package dev.psokit.baselines.internal.swarm;

import dev.psokit.baselines.internal.Rival;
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

/** Comprehensive learning: each coordinate of a particle follows one teacher's personal best. */
public final class ClpsoPlugin extends Rival {
  private static final Parameter<Teachers.Form> VARIANT =
      Parameter.choice(
              "variant", Teachers.Form.RELEASED, "The authors' released program, or their article")
          .notTuned();
  private static final Parameter<Integer> SIZE = Parameter.swarmSize(40, 3);
  private static final Parameter<Double> INERTIA_END =
      SwarmParameters.inertiaEnd(0.2).defaultWhen(VARIANT, Teachers.Form.ARTICLE, 0.4);
  private static final Parameter<Double> ACCELERATION = Acceleration.parameter(1.49445);
  private static final Parameter<Integer> REFRESH_GAP =
      Parameter.integer(
              "refresh-gap", 5, 1, 1_000_000, "Failures before new teachers are chosen, m")
          .defaultWhen(VARIANT, Teachers.Form.ARTICLE, 7)
          .tunedOnLogScale(1, 30);
  private static final Parameter<Double> VELOCITY_LIMIT = SwarmParameters.velocityLimit(0.2);

  public ClpsoPlugin() {
    super(
        "clpso",
        "Comprehensive learning swarm: each coordinate follows a teacher of its own",
        "J. J. Liang, A. K. Qin, P. N. Suganthan, S. Baskar, IEEE Transactions on Evolutionary"
            + " Computation 10(3):281-295, 2006",
        List.of(
            VARIANT,
            SIZE,
            FallingInertia.START,
            INERTIA_END,
            ACCELERATION,
            REFRESH_GAP,
            VELOCITY_LIMIT,
            Escapes.PARAMETER,
            Update.PARAMETER));
  }

  @Override
  public void search(Search search, Settings settings) {
    FallingInertia inertia =
        new FallingInertia(settings.get(FallingInertia.START), settings.get(INERTIA_END));
    double acceleration = settings.get(ACCELERATION);
    Flight flight =
        new Flight(search, settings.get(VELOCITY_LIMIT), Draws.PER_COORDINATE, Boundary.CLAMP);
    Swarm swarm = Swarm.uniform(search, settings.get(SIZE), flight, settings.get(Update.PARAMETER));
    Escapes escapes = new Escapes(search, swarm.size(), settings.get(Escapes.PARAMETER));
    Teachers teachers =
        new Teachers(swarm, search.random(), settings.get(VARIANT), settings.get(REFRESH_GAP));
    Swarm.Move learn =
        new Swarm.Move() {
          /** v = w v + c r (exemplar - x). */
          @Override
          public boolean move(int index) {
            Particle particle = swarm.particle(index);
            double w = inertia.at(escapes.progress());
            double[] v = particle.velocity();
            for (int d = 0; d < v.length; d++) {
              v[d] *= w;
            }
            flight.pull(particle, acceleration, teachers.exemplar(index));
            flight.move(particle);
            return escapes.admit(particle);
          }

          @Override
          public void evaluated(int index, boolean improved) {
            teachers.record(index, improved);
          }
        };
    while (search.nextIteration()) {
      swarm.sweep(learn);
    }
  }
}
