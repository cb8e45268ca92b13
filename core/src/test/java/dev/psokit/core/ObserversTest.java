package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByComputingTime;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.JMetalLogger;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observer.Observer;
import org.uma.jmetal.util.observer.impl.EvaluationObserver;
import org.uma.jmetal.util.observer.impl.ExternalArchiveObserver;
import org.uma.jmetal.util.observer.impl.FitnessObserver;
import org.uma.jmetal.util.observer.impl.WriteSolutionsToFilesObserver;

class ObserversTest {
  private static Optimizer observed(
      Optimizer.Builder builder, Observer<Map<String, Object>> observer) {
    Optimizer optimizer = builder.build();
    ObservableEntity<Map<String, Object>> entity = optimizer;
    entity.observable().register(observer);
    optimizer.run();
    return optimizer;
  }

  private static List<String> logged(Runnable steps) {
    List<String> lines = new ArrayList<>();
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord line) {
            lines.add(line.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    JMetalLogger.logger.addHandler(handler);
    JMetalLogger.logger.setUseParentHandlers(false);
    try {
      steps.run();
    } finally {
      JMetalLogger.logger.removeHandler(handler);
      JMetalLogger.logger.setUseParentHandlers(true);
    }
    return lines.stream().filter(line -> line.startsWith("Evaluations")).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stockObserversActAtExactlyTheirFrequency(boolean workers) {
    List<Double> values = new ArrayList<>();
    Optimizer.Builder builder =
        Fixtures.swarm(Fixtures.bowl())
            .maxEvaluations(140)
            .onEvaluation((x, value, violation) -> values.add(value));
    if (workers) {
      builder.workers(2);
    }
    assertThat(logged(() -> observed(builder, new FitnessObserver(14))))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, 10)
                .mapToObj(
                    k ->
                        "Evaluations: "
                            + 14 * k
                            + ". Fitness: "
                            + Collections.min(values.subList(0, 14 * k))
                            + " ")
                .toList());
    assertThat(logged(() -> observed(builder, new EvaluationObserver(7) {}))).hasSize(20);
  }

  @Test
  void otherObserversAreToldOfIterationsAndOfEachHundredthEvaluation() {
    List<Object> counts = new ArrayList<>();
    observed(
        Fixtures.swarm(Fixtures.bowl()).maxEvaluations(120),
        (source, status) -> counts.add(status.get("EVALUATIONS")));
    assertThat(counts).containsExactly(16, 32, 48, 64, 80, 96, 100, 112, 120);
  }

  @Test
  void anObserverCanTellTheEndsOfIterationsFromTheOtherCalls() {
    Optimizer optimizer = Fixtures.swarm(Fixtures.bowl()).maxIterations(20).build();
    List<Object> ended = new ArrayList<>();
    List<Object> within = new ArrayList<>();
    optimizer
        .observable()
        .register(
            (source, status) ->
                ((Boolean) status.get("ITERATION_ENDED") ? ended : within)
                    .add(status.get("ITERATION")));

    optimizer.run();

    assertThat(ended).isEqualTo(IntStream.rangeClosed(0, 20).boxed().toList());
    assertThat(within)
        .as("of evaluations 100, 200 and 300, in swarms of 16")
        .containsExactly(6, 12, 18);
  }

  @Test
  void observersOfThePopulationGetOneForEachIteration(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("out");
    observed(
        Fixtures.swarm(Fixtures.bowl()).maxIterations(9),
        new WriteSolutionsToFilesObserver(1, out.toString()));
    assertThat(out.toFile().list()).hasSize(20);
    List<String> points = Files.readAllLines(out.resolve("VAR.9.tsv"));
    assertThat(Files.readAllLines(out.resolve("FUN.9.tsv")).stream().map(Double::valueOf))
        .hasSize(16)
        .containsExactlyElementsOf(
            points.stream()
                .map(
                    line ->
                        Fixtures.bowl(
                            Stream.of(line.split("[ ,\t]+"))
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                .toList());

    ExternalArchiveObserver<DoubleSolution> archive =
        new ExternalArchiveObserver<>(new NonDominatedSolutionListArchive<>());
    Optimizer optimizer = observed(Fixtures.swarm(Fixtures.bowl()).maxIterations(9), archive);
    assertThat(archive.getArchive().solutions()).containsExactly(optimizer.result());
  }

  @Test
  void thePopulationIsTheWatchedPointsOrElseTheLatest() {
    List<String> seen = new ArrayList<>();
    FunctionProblem problem =
        FunctionProblem.builder().variable(Variable.integer("n", 0, 9)).maximize(x -> x[0]);
    observed(
        Fixtures.scripted(
            problem,
            search -> {
              search.evaluateAll(new double[][] {{1}, {2}}, 2, new double[2]);
              search.nextIteration();
              search.watchPopulation(
                  () -> List.of(new double[] {3.2}, new double[] {8}, new double[] {4}));
              search.evaluateAll(new double[][] {{3}, {5}}, 2, new double[2]);
              search.nextIteration();
              search.evaluate(new double[] {4});
            }),
        (source, status) ->
            seen.add(
                ((List<?>) status.get("POPULATION"))
                    .stream()
                        .map(one -> ((DoubleSolution) one).objectives()[0])
                        .toList()
                        .toString()));
    assertThat(seen).containsExactly("[-1.0, -2.0]", "[-3.0]", "[-3.0, -4.0]");
  }

  @Test
  void aTerminationByEvaluationsIsTheBudget() {
    Outcome outcome =
        Fixtures.swarm(Fixtures.bowl()).termination(new TerminationByEvaluations(20_001)).solve();
    assertThat(outcome.evaluations()).isEqualTo(20_001);
  }

  @Test
  void aTerminationByTimeLiftsOnlyTheDefaultBudget() {
    List<OptionalLong> budgets = new ArrayList<>();
    Consumer<Search> steps =
        search -> {
          budgets.add(search.maxEvaluations());
          while (true) {
            search.evaluate(new double[2]);
          }
        };
    Outcome timed =
        Fixtures.scripted(Fixtures.bowl(), steps)
            .termination(new TerminationByComputingTime(30))
            .solve();
    assertThat(timed.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(timed.elapsed()).isGreaterThanOrEqualTo(Duration.ofMillis(30));
    Fixtures.scripted(Fixtures.bowl(), steps)
        .maxEvaluations(5)
        .termination(new TerminationByComputingTime(60_000))
        .solve();
    assertThat(budgets).containsExactly(OptionalLong.empty(), OptionalLong.of(5));
  }

  @Test
  void anyOtherTerminationIsAskedAfterEachIteration() {
    Termination never = status -> false;
    Termination good =
        status -> ((DoubleSolution) status.get("BEST_SOLUTION")).objectives()[0] < 1e-3;
    Outcome outcome = Fixtures.swarm(Fixtures.bowl()).termination(good).termination(never).solve();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.RULE);
    assertThat(outcome.bestValue()).isBetween(1e-9, 1e-3);

    List<String> notices = new ArrayList<>();
    Fixtures.swarm(Fixtures.bowl()).termination(never).onNotice(notices::add).solve();
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("default budget of 20000", "termination");
  }

  @Test
  void withoutAWatchedPopulationDiversityIsThatOfTheLatestPoints() {
    List<Progress> reports = new ArrayList<>();
    Outcome outcome =
        Fixtures.scripted(
                Fixtures.square().constraint(x -> -x[0]).minimize(x -> 1),
                search -> {
                  for (double x = -5; ; x += 7) {
                    search.evaluateAll(new double[][] {{x, x}, {x + 2, x + 2}}, 2, new double[2]);
                    search.nextIteration();
                  }
                })
            .stopWhen(now -> reports.add(now) && now.feasible())
            .solve();
    assertThat(reports).extracting(Progress::feasible).containsExactly(false, true);
    assertThat(reports)
        .allSatisfy(now -> assertThat(now.diversity()).isCloseTo(0.1, within(1e-12)));
    assertThat(outcome.stopReason()).isEqualTo(StopReason.RULE);
  }

  @Test
  void aListenerOfEvaluationsNeedsNoOtherAudience() {
    List<Double> violations = new ArrayList<>();
    Fixtures.swarm(Fixtures.square().constraint(x -> 3).minimize(x -> 1))
        .maxEvaluations(2)
        .onEvaluation((x, value, violation) -> violations.add(violation))
        .solve();
    assertThat(violations).containsExactly(3.0, 3.0);
  }
}
