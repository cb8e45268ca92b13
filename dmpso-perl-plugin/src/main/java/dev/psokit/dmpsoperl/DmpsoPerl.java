package dev.psokit.dmpsoperl;

import dev.psokit.core.OptimizerBuilder;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.SwarmParameters;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * DMPSO-PERL, dynamic multi-swarm particle swarm optimisation with reverse learning started by
 * population entropy (Liang et al. 2024). Thread-safe.
 *
 * <pre>{@code
 * Optimizer perl = DmpsoPerl.builder(problem).count(20).maxIterations(3000).build();
 * perl.run();
 * DoubleSolution best = perl.result();
 * }</pre>
 */
public final class DmpsoPerl implements AlgorithmPlugin {
  static final Parameter<Variant> VARIANT =
      Parameter.choice("variant", Variant.DMPSO_PERL, "Which of the two mechanisms act");
  static final Parameter<Integer> SWARM_SIZE = Parameter.swarmSize(30, 4);
  static final Parameter<Double> INERTIA_START = SwarmParameters.inertiaStart(0.9);
  static final Parameter<Double> INERTIA_END = SwarmParameters.inertiaEnd(0.4);
  static final Parameter<Double> C1 = SwarmParameters.c1(1);
  static final Parameter<Double> C2 = SwarmParameters.c2(1);
  static final Parameter<Double> VELOCITY_LIMIT = SwarmParameters.velocityLimit(0.1);
  static final Parameter<Double> LEADER_SHARE =
      Parameter.real("leader-share", 0.2, 0, 1, "Share of the top and sub-top groups, beta");
  static final Parameter<Dis> DIS =
      Parameter.choice("dis", Dis.QUADRATIC, "How the top particle's factor follows the run");
  static final Parameter<Double> ENTROPY_RATIO =
      Parameter.real("entropy-ratio", 0.95, 0, 2, "Share of the first entropy that is low, lambda");
  static final Parameter<Double> ENTROPY_TOLERANCE =
      Parameter.real("entropy-tolerance", 0.01, 0, 1, "Largest change of a steady entropy");
  static final Parameter<Integer> COUNT =
      Parameter.integer("count", 20, 1, 1_000_000, "Low, steady iterations that start opposition");

  private final @Nullable DoubleUnaryOperator customDis;

  /** The paper's algorithm and its three ablations. */
  public enum Variant {
    DMPSO_PERL(true, true),
    /** The three groups without the opposition. Not the DMPSO of Tang et al. */
    DMPSO(true, false),
    /** The opposition without the groups. */
    PSO_PERL(false, true),
    /** Neither, and r1 and r2 are drawn for each coordinate. */
    SPSO(false, false);

    final boolean groups;
    final boolean opposes;

    Variant(boolean groups, boolean opposes) {
      this.groups = groups;
      this.opposes = opposes;
    }
  }

  /** Forms of the factor dis of eq. 6, which the paper leaves open, by the progress s. */
  public enum Dis {
    /** 1 - s². */
    QUADRATIC,
    /** 1. */
    CONSTANT,
    /** exp(-10 s^10). */
    EXPONENTIAL,
    /** (1 - s)². */
    CONVEX,
    /** s². */
    RISING;

    double at(double progress) {
      return switch (this) {
        case QUADRATIC -> 1 - progress * progress;
        case CONSTANT -> 1;
        case EXPONENTIAL -> Math.exp(-10 * Math.pow(progress, 10));
        case CONVEX -> (1 - progress) * (1 - progress);
        case RISING -> progress * progress;
      };
    }
  }

  /** The plug-in, as a study or a service loader takes it. */
  public DmpsoPerl() {
    this(null);
  }

  private DmpsoPerl(@Nullable DoubleUnaryOperator customDis) {
    this.customDis = customDis;
  }

  /** A builder with the paper's parameters. */
  public static Builder builder(DoubleProblem problem) {
    return new Builder(problem);
  }

  @Override
  public String name() {
    return "dmpso-perl";
  }

  @Override
  public String summary() {
    return "Lion-style multi-swarm PSO with centroid opposition started by entropy";
  }

  @Override
  public Optional<String> citation() {
    return Optional.of("Liang X. et al., Intelligent Computer and Applications 14(2), 2024");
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
        VELOCITY_LIMIT,
        LEADER_SHARE,
        DIS,
        ENTROPY_RATIO,
        ENTROPY_TOLERANCE,
        COUNT,
        Update.PARAMETER);
  }

  @Override
  public void search(Search search, Settings settings) {
    DoubleUnaryOperator dis = customDis != null ? customDis : settings.get(DIS)::at;
    DmpsoPerlRun run = new DmpsoPerlRun(search, settings, dis);
    while (search.nextIteration()) {
      run.iterate();
    }
  }

  /** Sets the parameters that {@code psokit describe dmpso-perl} lists. */
  public static final class Builder extends OptimizerBuilder<Builder> {
    private Builder(DoubleProblem problem) {
      super(new DmpsoPerl(), problem);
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

    public Builder leaderShare(double value) {
      return set(LEADER_SHARE, value);
    }

    public Builder dis(Dis value) {
      return set(DIS, value);
    }

    /** Sets dis to any function of the progress s in [0, 1], in place of the named forms. */
    public Builder dis(DoubleUnaryOperator factor) {
      return plugin(new DmpsoPerl(factor));
    }

    public Builder entropyRatio(double value) {
      return set(ENTROPY_RATIO, value);
    }

    public Builder entropyTolerance(double value) {
      return set(ENTROPY_TOLERANCE, value);
    }

    public Builder count(int value) {
      return set(COUNT, value);
    }

    public Builder update(Update value) {
      return set(Update.PARAMETER, value);
    }
  }
}
