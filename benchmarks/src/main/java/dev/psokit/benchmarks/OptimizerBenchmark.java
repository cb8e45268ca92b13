package dev.psokit.benchmarks;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.singleobjective.Sphere;

/** Whole runs, set-up included, timed per evaluation. */
@OperationsPerInvocation(OptimizerBenchmark.EVALUATIONS)
public class OptimizerBenchmark {
  static final int EVALUATIONS = 200_000;
  static final int DIMENSION = 30;
  static final List<String> PAPERS = List.of("eopso", "dmpsorh", "cbmpso", "eipso", "dmpso-perl");

  /** Where one of our algorithms runs. In all but the first, the JVM has run others before. */
  public enum Scenario {
    FRESH,
    USED,
    BOXED,
    D_300,
    D_3000,
    TEN_TIMES_THE_SWARM
  }

  /** One of our algorithms in one scenario. */
  @State(Scope.Thread)
  public static class Ours {
    @Param("eopso")
    public String algorithm = "";

    @Param public Scenario scenario = Scenario.FRESH;

    private Supplier<Optimizer.Builder> builder = () -> quiet(plugin(), sphere(1));
    private long seed;

    @Setup
    public void setUp() {
      if (scenario != Scenario.FRESH) {
        runOthers();
      }
      DoubleProblem problem =
          switch (scenario) {
            case BOXED -> new Sphere(DIMENSION);
            case D_300 -> sphere(300);
            case D_3000 -> sphere(3000);
            default -> sphere(DIMENSION);
          };
      Map<String, String> settings =
          scenario == Scenario.TEN_TIMES_THE_SWARM
              ? Map.of("swarm-size", Settings.of(plugin()).asText().get("swarm-size") + "0")
              : Map.of();
      builder =
          () -> {
            Optimizer.Builder run = quiet(plugin(), problem);
            settings.forEach(run::set);
            return run;
          };
    }

    private AlgorithmPlugin plugin() {
      return Algorithms.named(algorithm);
    }
  }

  /** One of jMetal's optimisers on jMetal's own sphere. */
  @State(Scope.Thread)
  public static class Stock {
    @Param public StockOptimizer optimizer = StockOptimizer.DE;

    private final DoubleProblem problem = new Sphere(DIMENSION);
  }

  /** The seed of the bare loop's next run. */
  @State(Scope.Thread)
  public static class Bare {
    private long seed;
  }

  static ArrayProblem sphere(int dimension) {
    return Problems.create("sphere-shifted", dimension, 1);
  }

  /** Short runs often end with a warning, whose printing must not be timed. */
  static Optimizer.Builder quiet(AlgorithmPlugin plugin, DoubleProblem problem) {
    return Optimizer.builder(plugin, problem).onNotice(notice -> {});
  }

  /** Makes the shared call sites megamorphic, as a real study does. */
  private static void runOthers() {
    List<DoubleProblem> problems = new ArrayList<>(List.of(new Sphere(10)));
    Stream.of("rastrigin", "rotated-ackley", "rosenbrock-shifted", "bbob-f10", "welded-beam")
        .map(Problems::named)
        .forEach(plugin -> problems.add(plugin.create(plugin.defaultDimension(), 1)));
    for (String name :
        Stream.concat(PAPERS.stream(), Stream.of("clpso", "gopso", "l-shade")).toList()) {
      for (DoubleProblem problem : problems) {
        quiet(Algorithms.named(name), problem).maxEvaluations(20_000).seed(1).solve();
      }
    }
  }

  @Benchmark
  public double ours(Ours state) {
    return state.builder.get().maxEvaluations(EVALUATIONS).seed(++state.seed).solve().bestValue();
  }

  @Benchmark
  public double stock(Stock state) {
    return state.optimizer.run(state.problem, EVALUATIONS);
  }

  @Benchmark
  public double bare(Bare state) {
    return BareLoop.run(DIMENSION, EVALUATIONS, ++state.seed);
  }
}
