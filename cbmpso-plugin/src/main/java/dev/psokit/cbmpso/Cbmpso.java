package dev.psokit.cbmpso;

import dev.psokit.core.OptimizerBuilder;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;
import java.util.Optional;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * CBMPSO, particle swarm optimisation with a crossover factor and two-way learning (Wen, Li and
 * Xu). Thread-safe.
 *
 * <pre>{@code
 * Optimizer cbmpso = Cbmpso.builder(problem).draws(Draws.PER_COORDINATE).maxIterations(1000).build();
 * cbmpso.run();
 * DoubleSolution best = cbmpso.result();
 * }</pre>
 */
public final class Cbmpso implements AlgorithmPlugin {
  static final Parameter<Variant> VARIANT =
      Parameter.choice("variant", Variant.CBMPSO, "The paper's algorithm or its plain comparator");
  static final Parameter<Integer> SWARM_SIZE = Parameter.swarmSize(300, 2);
  static final Parameter<Double> INERTIA_START = SwarmParameters.inertiaStart(0.9);
  static final Parameter<Double> INERTIA_END = SwarmParameters.inertiaEnd(0.4);
  static final Parameter<Double> C1 =
      SwarmParameters.c1(1.5).defaultWhen(VARIANT, Variant.LDWPSO, 2.0);
  static final Parameter<Double> C2 =
      SwarmParameters.c2(1.5).defaultWhen(VARIANT, Variant.LDWPSO, 2.0);
  static final Parameter<Double> C3 =
      Parameter.real("c3", 1, 0, 10, "Pull towards the opposite of the worst");
  static final Parameter<Double> VELOCITY_LIMIT = SwarmParameters.velocityLimit(0.2);
  static final Parameter<Double> REVERSE_PROBABILITY =
      Parameter.real("reverse-probability", 0.1, 0, 1, "Chance that this third term acts, p");
  static final Parameter<Draws> DRAWS =
      Parameter.choice("draws", Draws.PER_PARTICLE, "How often r1, r2 and r3 are drawn");

  /** The paper's algorithm and its comparator. */
  public enum Variant {
    CBMPSO,
    /** A uniform start and no third term. */
    LDWPSO
  }

  /** The plug-in, as a study or a service loader takes it. */
  public Cbmpso() {}

  /** A builder with the paper's parameters. */
  public static Builder builder(DoubleProblem problem) {
    return new Builder(problem);
  }

  @Override
  public String name() {
    return "cbmpso";
  }

  @Override
  public String summary() {
    return "PSO with an interval start, crossover opposites and two-way learning";
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "Wen Y., Li G., Xu C., Particle swarm optimization of corro-factor and bilingual learning"
            + " mechanism (Shenzhen University)");
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        "Results are far better when the optimum is at the centre or on the diagonal of the box.");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        VARIANT,
        SWARM_SIZE,
        INERTIA_START,
        INERTIA_END,
        C1,
        C2,
        C3,
        VELOCITY_LIMIT,
        REVERSE_PROBABILITY,
        DRAWS);
  }

  /** The paper already fixes the leader for a whole iteration. */
  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    CbmpsoRun run = new CbmpsoRun(search, settings);
    while (search.nextIteration()) {
      run.iterate();
    }
  }

  /** Sets the parameters that {@code psokit describe cbmpso} lists. */
  public static final class Builder extends OptimizerBuilder<Builder> {
    private Builder(DoubleProblem problem) {
      super(new Cbmpso(), problem);
    }

    public Builder variant(Variant value) {
      return set(VARIANT, value);
    }

    public Builder swarmSize(int value) {
      return set(SWARM_SIZE, value);
    }

    public Builder inertiaStart(double value) {
      return set(INERTIA_START, value);
    }

    public Builder inertiaEnd(double value) {
      return set(INERTIA_END, value);
    }

    public Builder c1(double value) {
      return set(C1, value);
    }

    public Builder c2(double value) {
      return set(C2, value);
    }

    public Builder c3(double value) {
      return set(C3, value);
    }

    public Builder velocityLimit(double value) {
      return set(VELOCITY_LIMIT, value);
    }

    public Builder reverseProbability(double value) {
      return set(REVERSE_PROBABILITY, value);
    }

    public Builder draws(Draws value) {
      return set(DRAWS, value);
    }
  }
}
