package dev.psokit.modular;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.FlightPart;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The flight {@code principal-axes}. The usual update draws its random factors for each coordinate,
 * which suits only valleys that run along a coordinate. This one draws them for each principal axis
 * e of the personal bests:
 *
 * <pre>
 * v = w v + sum over e of (c1 r1 (p - x)·e + c2 r2 (g - x)·e) e
 * </pre>
 *
 * <p>Lengths are shares of the box's sides, so the variables' units do not matter. There is no
 * velocity limit. A coordinate that leaves the box is put on its bound, and turns back at half its
 * speed. A tie replaces the personal best, so that the swarm can cross a plateau.
 */
public final class PrincipalAxesFlight implements FlightPart {

  /** The inertia weight w. */
  public static final Parameter<Double> INERTIA = SwarmParameters.inertia(0.4).tuned(0.1, 0.7);

  /** The pull towards the personal best. */
  public static final Parameter<Double> C1 = SwarmParameters.c1(1.5).tuned(0.8, 2.2);

  /** The pull towards the guide. */
  public static final Parameter<Double> C2 = SwarmParameters.c2(1.75).tuned(1.2, 2.2);

  /** How fast the axes follow the swarm: each update has this weight, over the number of axes. */
  public static final Parameter<Double> LEARNING_RATE =
      Parameter.real(
              "learning-rate",
              3,
              0,
              100,
              "Weight of each update of the axes, times D; at 0 they are the coordinates")
          .tunedOnLogScale(1, 8);

  /**
   * The most variables that share axes. More are cut into blocks of neighbouring variables, so that
   * time and memory grow only in proportion to their number.
   */
  public static final Parameter<Integer> BLOCK_SIZE =
      Parameter.integer("block-size", 50, 1, 1000, "Most neighbouring variables that share axes")
          .notTuned();

  private static final int GENERATIONS_PER_UPDATE = 5;

  /** The part, as a builder or a service loader takes it. */
  public PrincipalAxesFlight() {}

  @Override
  public String name() {
    return "principal-axes";
  }

  @Override
  public String summary() {
    return "Random factors along the principal axes of the personal bests";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(INERTIA, C1, C2, LEARNING_RATE, BLOCK_SIZE);
  }

  @Override
  public Runnable create(
      Search search, Swarm swarm, Settings settings, IntFunction<double[]> guides) {
    return new Generation(search, swarm, settings, guides);
  }

  private static final class Generation implements Runnable, Swarm.Move {
    private final Search search;
    private final Swarm swarm;
    private final IntFunction<double[]> guides;
    private final double inertia;
    private final double c1;
    private final double c2;
    private final Block[] blocks;
    private long generation;

    Generation(Search search, Swarm swarm, Settings settings, IntFunction<double[]> guides) {
      this.search = search;
      this.swarm = swarm;
      this.guides = guides;
      inertia = settings.get(INERTIA);
      c1 = settings.get(C1);
      c2 = settings.get(C2);
      blocks = Block.cut(search.box(), settings.get(BLOCK_SIZE), settings.get(LEARNING_RATE));
    }

    @Override
    public void run() {
      if (generation++ % GENERATIONS_PER_UPDATE == 0) {
        for (Block block : blocks) {
          block.learn(swarm);
        }
      }
      swarm.sweep(this);
    }

    @Override
    public boolean move(int index) {
      Particle particle = swarm.particle(index);
      double[] x = particle.position();
      double[] v = particle.velocity();
      for (int j = 0; j < v.length; j++) {
        v[j] *= inertia;
      }
      double[] guide = guides.apply(index);
      for (Block block : blocks) {
        block.pull(particle, c1, c2, guide, search.random());
      }
      Box box = search.box();
      for (int j = 0; j < x.length; j++) {
        x[j] += v[j];
        if (!box.contains(j, x[j])) {
          v[j] *= -0.5;
        }
      }
      return true;
    }

    @Override
    public void evaluated(int index, boolean improved) {
      Particle particle = swarm.particle(index);
      if (!improved && particle.fitness() == particle.personalBestFitness()) {
        particle.restart(particle.fitness());
      }
    }
  }
}
