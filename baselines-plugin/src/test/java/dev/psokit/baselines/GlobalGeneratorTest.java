package dev.psokit.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.TracePoint;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.problems.Problems;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.ElitistEvolutionStrategy;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2011;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/** jMetal's optimisers, built in and registered, beside a program that uses JMetalRandom. */
class GlobalGeneratorTest {
  private static final JMetalRandom GLOBAL = JMetalRandom.getInstance();
  private static final AlgorithmPlugin STOCK_DE =
      registered(
          (problem, evaluator) ->
              new DifferentialEvolutionBuilder(problem)
                  .setMaxEvaluations(Integer.MAX_VALUE)
                  .setSolutionListEvaluator(evaluator)
                  .build());

  private final PseudoRandomGenerator programs = new JavaRandomGenerator(42);
  private final PseudoRandomGenerator twin = new JavaRandomGenerator(42);

  private static AlgorithmPlugin registered(
      BiFunction<DoubleProblem, SolutionListEvaluator<DoubleSolution>, Algorithm<?>> factory) {
    return new JMetalPlugin("registered", "A stock jMetal algorithm") {
      @Override
      protected Algorithm<?> create(
          DoubleProblem problem,
          SolutionListEvaluator<DoubleSolution> evaluator,
          Settings settings) {
        return factory.apply(problem, evaluator);
      }
    };
  }

  private static Stream<AlgorithmPlugin> builtIn() {
    return Algorithms.all().stream().filter(plugin -> plugin.name().startsWith("jmetal-"));
  }

  private static Stream<AlgorithmPlugin> all() {
    return Stream.concat(builtIn(), Stream.of(STOCK_DE));
  }

  private static Optimizer.Builder builder(AlgorithmPlugin plugin, Runnable inObjective) {
    ToDoubleFunction<double[]> bowl =
        x -> {
          inObjective.run();
          return Math.hypot(x[0] - 1, x[1]) + Math.abs(x[2]);
        };
    DoubleProblem problem =
        FunctionProblem.minimize(bowl, new double[] {-5, -4, -3}, new double[] {5, 6, 7});
    return Optimizer.builder(plugin, problem).seed(3).maxEvaluations(2000);
  }

  private static List<Double> trace(AlgorithmPlugin plugin) {
    return trace(builder(plugin, () -> {}));
  }

  private static List<Double> trace(Optimizer.Builder builder) {
    return builder.solve().trace().stream().map(TracePoint::value).toList();
  }

  private static <T> CompletableFuture<T> onOwnThread(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, work -> new Thread(work).start());
  }

  @BeforeEach
  void installTheProgramsGenerator() {
    GLOBAL.setRandomGenerator(programs);
  }

  @Test
  void theBuiltInsSearchExactlyAsJMetalsStockObjectsDo() {
    assertThat(trace(Algorithms.named("jmetal-de"))).isEqualTo(trace(STOCK_DE));
    assertThat(trace(Algorithms.named("jmetal-es")))
        .isEqualTo(
            trace(
                registered(
                    (problem, evaluator) ->
                        new ElitistEvolutionStrategy<>(
                            problem,
                            1,
                            10,
                            Integer.MAX_VALUE,
                            new PolynomialMutation(1.0 / 3, 20)))));
    assertThat(trace(Algorithms.named("jmetal-spso2007")))
        .isEqualTo(
            trace(
                registered(
                    (problem, evaluator) ->
                        new StandardPSO2007(problem, 40, Integer.MAX_VALUE, 3, evaluator))));
  }

  @ParameterizedTest
  @MethodSource("all")
  void anObjectiveDrawsFromTheProgramsGeneratorWithoutChangingTheSearch(AlgorithmPlugin plugin) {
    List<Double> undisturbed = trace(plugin);
    Runnable draws = () -> assertThat(GLOBAL.nextDouble()).isEqualTo(twin.nextDouble());
    assertThat(trace(builder(plugin, draws))).isEqualTo(undisturbed);
    assertThat(GLOBAL.getRandomGenerator()).isSameAs(programs);
    assertThat(GLOBAL.getSeed()).isEqualTo(42);
  }

  @ParameterizedTest
  @MethodSource("all")
  void anObjectiveMayEvenReplaceTheGenerator(AlgorithmPlugin plugin) {
    List<Double> undisturbed = trace(plugin);
    assertThat(trace(builder(plugin, () -> GLOBAL.setRandomGenerator(twin))))
        .isEqualTo(undisturbed);
    assertThat(GLOBAL.getRandomGenerator()).isSameAs(twin);
    assertThat(trace(plugin)).isEqualTo(undisturbed);
  }

  @Test
  void runsRepeatOnManyThreadsWhileTheProgramKeepsItsOwnSequence() {
    List<AlgorithmPlugin> plugins =
        Collections.nCopies(3, all().toList()).stream().flatMap(List::stream).toList();
    List<List<Double>> alone = plugins.stream().map(GlobalGeneratorTest::trace).toList();
    List<CompletableFuture<List<Double>>> runs =
        plugins.stream().map(plugin -> onOwnThread(() -> trace(plugin))).toList();
    do {
      assertThat(GLOBAL.nextDouble()).isEqualTo(twin.nextDouble());
    } while (!runs.stream().allMatch(CompletableFuture::isDone));
    assertThat(runs.stream().map(CompletableFuture::join).toList()).isEqualTo(alone);
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void aProgramThatConstructsStandardPso2011CannotDisturbABuiltIn(AlgorithmPlugin plugin) {
    List<Double> alone = trace(plugin);
    DoubleProblem other = Problems.create("sphere", 2, 1);
    CompletableFuture<List<Double>> run = onOwnThread(() -> trace(plugin));
    do {
      new StandardPSO2011(other, 4, 2, 1, new SequentialSolutionListEvaluator<>()).run();
    } while (!run.isDone());
    assertThat(run.join()).isEqualTo(alone);
  }

  @Test
  void aRegisteredAlgorithmThatEndsEarlyIsStartedAgain() {
    AlgorithmPlugin brief =
        registered(
            (problem, evaluator) ->
                new DifferentialEvolutionBuilder(problem).setMaxEvaluations(300).build());
    assertThat(builder(brief, () -> {}).solve().evaluations()).isEqualTo(2000);
  }

  @Test
  void aRegisteredAlgorithmMayNotEvaluateOnItsOwnThreads() {
    AlgorithmPlugin threaded =
        registered(
            (problem, evaluator) -> {
              onOwnThread(() -> problem.evaluate(problem.createSolution())).join();
              return new DifferentialEvolutionBuilder(problem).build();
            });
    assertThatThrownBy(builder(threaded, () -> {})::solve)
        .hasMessageContaining("on another thread");
    assertThat(GLOBAL.getRandomGenerator()).isSameAs(programs);
  }
}
