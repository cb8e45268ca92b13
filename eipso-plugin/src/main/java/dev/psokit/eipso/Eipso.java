package dev.psokit.eipso;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.OptimizerBuilder;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;
import java.util.Optional;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * EIPSO, the experience improving particle swarm optimiser (Xu et al. 2008). Thread-safe.
 *
 * <pre>{@code
 * Optimizer eipso = Eipso.builder(problem).flightProbability(0.7).maxIterations(4000).build();
 * eipso.run();
 * DoubleSolution best = eipso.result();
 * }</pre>
 */
public final class Eipso implements AlgorithmPlugin {
  static final Parameter<Variant> VARIANT =
      Parameter.choice("variant", Variant.EIPSO, "With or without experience improving");
  // The paper's 10 particles would take two rounds of 8 workers, and leave 6 idle in the second.
  static final Parameter<Integer> SWARM_SIZE =
      Parameter.swarmSize(10, 1).defaultWhen(Update.PARAMETER, Update.GENERATIONAL, 16);
  static final Parameter<Double> INERTIA_START = SwarmParameters.inertiaStart(0.9);
  static final Parameter<Double> INERTIA_END = SwarmParameters.inertiaEnd(0.4);
  static final Parameter<Double> C1 = SwarmParameters.c1(2);
  static final Parameter<Double> C2 = SwarmParameters.c2(2);
  static final Parameter<Double> VELOCITY_LIMIT = SwarmParameters.velocityLimit(0.1);
  static final Parameter<Double> FLIGHT_PROBABILITY =
      Parameter.real("flight-probability", 0.7, 0, 1, "Chance of a flight generation, p")
          .defaultWhen(VARIANT, Variant.SPSO, 1.0);
  static final Parameter<Integer> CANDIDATES =
      Parameter.integer("candidates", 10, 1, Limits.POPULATION, "Trials of one improvement, m")
          .defaultTo(SWARM_SIZE);

  /** The paper's algorithm and its ablation. */
  public enum Variant {
    EIPSO,
    /** The paper's standard swarm: every generation is a flight. */
    SPSO
  }

  /** The plug-in, as a study or a service loader takes it. */
  public Eipso() {}

  /** A builder with the paper's parameters. */
  public static Builder builder(DoubleProblem problem) {
    return new Builder(problem);
  }

  @Override
  public String name() {
    return "eipso";
  }

  @Override
  public String summary() {
    return "Experience improving PSO, which redraws one coordinate of a personal best";
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "Xu M., Xu W., He S., Experience improving particle swarm optimizer, Computer Engineering"
            + " and Applications 44(31): 87-89, 2008, doi:10.3778/j.issn.1002-8331.2008.31.025");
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
        VELOCITY_LIMIT,
        FLIGHT_PROBABILITY,
        CANDIDATES,
        Update.PARAMETER);
  }

  @Override
  public void check(Settings settings, Box box) {
    Limits.checkPopulation(CANDIDATES.name(), settings.get(CANDIDATES), box.dimension());
    if (settings.get(VARIANT) == Variant.SPSO && settings.get(FLIGHT_PROBABILITY) != 1) {
      throw new InvalidInputException(
          "variant=spso always flies, so flight-probability must be 1, not "
              + settings.get(FLIGHT_PROBABILITY));
    }
  }

  @Override
  public void search(Search search, Settings settings) {
    EipsoRun run = new EipsoRun(search, settings);
    while (search.nextIteration()) {
      run.iterate();
    }
  }

  /** Sets the parameters that {@code psokit describe eipso} lists. */
  public static final class Builder extends OptimizerBuilder<Builder> {
    private Builder(DoubleProblem problem) {
      super(new Eipso(), problem);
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

    public Builder velocityLimit(double value) {
      return set(VELOCITY_LIMIT, value);
    }

    public Builder flightProbability(double value) {
      return set(FLIGHT_PROBABILITY, value);
    }

    public Builder candidates(int value) {
      return set(CANDIDATES, value);
    }

    public Builder update(Update value) {
      return set(Update.PARAMETER, value);
    }
  }
}
