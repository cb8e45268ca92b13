package dev.psokit.dmpsorh;

import dev.psokit.core.OptimizerBuilder;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;
import java.util.Optional;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * DMPSORH, dynamic multi-population particle swarm optimisation with recombined learning and hybrid
 * mutation (Tang et al. 2021). Thread-safe.
 *
 * <pre>{@code
 * Optimizer dmpsorh = Dmpsorh.builder(problem).oppositionRate(0.2).maxIterations(3000).build();
 * dmpsorh.run();
 * DoubleSolution best = dmpsorh.result();
 * }</pre>
 */
public final class Dmpsorh implements AlgorithmPlugin {
  static final Parameter<Variant> VARIANT =
      Parameter.choice("variant", Variant.DMPSORH, "Which of the three mechanisms act");
  static final Parameter<Integer> SWARM_SIZE = Parameter.swarmSize(30, 6);
  static final Parameter<Double> INERTIA_START = SwarmParameters.inertiaStart(0.8);
  static final Parameter<Double> INERTIA_DECAY =
      Parameter.real("inertia-decay", 0.5, 0, 10, "Rate at which w falls, as exp(-rate s)");
  static final Parameter<Double> C1 = SwarmParameters.c1(1);
  static final Parameter<Double> C2 = SwarmParameters.c2(1.2);
  static final Parameter<Double> C3 =
      Parameter.real("c3", 0.3, 0, 10, "Pull of the far group towards the recombined point");
  static final Parameter<Double> VELOCITY_LIMIT = SwarmParameters.velocityLimit(0.05);
  static final Parameter<Double> OPPOSITION_RATE =
      Parameter.real("opposition-rate", 0.2, 0, 1, "Chance that the mutation is by opposition, OR");
  static final Parameter<Double> Z1 =
      Parameter.real(
          "z1", -1, -100, 100, "The first Gaussian step is 10^z1, in the variables' units");
  static final Parameter<Double> Z2 =
      Parameter.real("z2", -3, -100, 100, "The last Gaussian step is 10^z2");

  /**
   * The paper's algorithm and its nine ablations. In their names DM is the dynamic groups, R the
   * recombined point and H the hybrid mutation.
   */
  public enum Variant {
    DMPSORH(true, true, true),
    BPSO(false, false, false),
    DMPSO(true, false, false),
    PSOR(false, true, false),
    PSOH(false, false, true),
    DMPSOR(true, true, false),
    DMPSOH(true, false, true),
    PSORH(false, true, true),
    /** DMPSORH-Null: the mutation is by opposition or not at all. */
    NULL(true, true, true),
    /** DMPSORH-GM: eq. 14 in place of the Gaussian step. */
    GM(true, true, true);

    final boolean groups;
    final boolean recombines;
    final boolean mutates;

    Variant(boolean groups, boolean recombines, boolean mutates) {
      this.groups = groups;
      this.recombines = recombines;
      this.mutates = mutates;
    }
  }

  /** The plug-in, as a study or a service loader takes it. */
  public Dmpsorh() {}

  /** A builder with the paper's parameters. */
  public static Builder builder(DoubleProblem problem) {
    return new Builder(problem);
  }

  @Override
  public String name() {
    return "dmpsorh";
  }

  @Override
  public String summary() {
    return "Dynamic multi-population PSO with recombined learning and hybrid mutation";
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "Tang K., Liang X., Zhou W., Ma Q., Zhang Y., Control and Decision 36(12): 2871-2880,"
            + " 2021, doi:10.13195/j.kzyjc.2020.0898");
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        "Results are far better when the optimum is on the box's diagonal than elsewhere.");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        VARIANT,
        SWARM_SIZE,
        INERTIA_START,
        INERTIA_DECAY,
        C1,
        C2,
        C3,
        VELOCITY_LIMIT,
        OPPOSITION_RATE,
        Z1,
        Z2,
        Update.PARAMETER);
  }

  @Override
  public void search(Search search, Settings settings) {
    DmpsorhRun run = new DmpsorhRun(search, settings);
    while (search.nextIteration()) {
      run.iterate();
    }
  }

  /** Sets the parameters that {@code psokit describe dmpsorh} lists. */
  public static final class Builder extends OptimizerBuilder<Builder> {
    private Builder(DoubleProblem problem) {
      super(new Dmpsorh(), problem);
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

    public Builder inertiaDecay(double value) {
      return set(INERTIA_DECAY, value);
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

    public Builder oppositionRate(double value) {
      return set(OPPOSITION_RATE, value);
    }

    public Builder z1(double value) {
      return set(Z1, value);
    }

    public Builder z2(double value) {
      return set(Z2, value);
    }

    public Builder update(Update value) {
      return set(Update.PARAMETER, value);
    }
  }
}
