package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.experiments.study.Studies.Scripted;
import dev.psokit.problems.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;

class RunningTest {
  @TempDir Path folder;
  @TempDir Path other;

  private static List<StoredRun> runs(StudyResult result) {
    List<StoredRun> runs = new ArrayList<>();
    result.folder().forEachRun(runs::add);
    return runs;
  }

  @Test
  void theTableIsTheSameOnAnyNumberOfThreadsAndInAnyLocale() throws IOException {
    Study study = Studies.small().algorithms("jmetal-spso2011", "jmetal-cmaes").build();
    study.runner(folder).threads(1).run();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      Studies.small()
          .algorithms("jmetal-cmaes", "jmetal-spso2011")
          .build()
          .runner(other)
          .threads(4)
          .run();
    } finally {
      Locale.setDefault(usual);
    }

    assertThat(Files.readAllLines(folder.resolve("runs.csv")).get(0))
        .isEqualTo(
            "algorithm,problem,dimension,instance,run,seed,evaluations,best_value,error,feasible,seconds");
    assertThat(Studies.rows(folder)).hasSize(25).isEqualTo(Studies.rows(other));
    assertThat(Studies.rows(folder).subList(1, 25)).isSorted();
  }

  @Test
  void aStoredRunHoldsWhatItsSeedGivesAlone() throws IOException {
    StoredRun run =
        runs(Studies.on("sphere-shifted").algorithms("eopso").build().run(folder)).get(1);
    Outcome alone =
        Optimizer.builder(Algorithms.named("eopso"), Problems.create("sphere-shifted", 3, 2))
            .maxEvaluations(300)
            .seed(run.seed())
            .solve();

    assertThat(run.instance()).isEqualTo(2);
    assertThat(run.bestPoint()).isEqualTo(alone.bestPoint());
    assertThat(run.error()).isEqualTo(alone.error());
    assertThat(run.trace()).isEqualTo(alone.trace());
    assertThat(run.counters()).isEqualTo(alone.counters()).isNotEmpty();
    assertThat(run.iterations()).isEqualTo(alone.iterations());
    assertThat(run.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    String objective = Files.readString(folder.resolve("data/eopso/sphereShiftedD3/FUN1.csv"));
    assertThat(Double.parseDouble(objective)).isEqualTo(alone.bestValue());
  }

  @Test
  void eachListedInstanceGetsAllTheRuns() {
    Study study = Studies.on("sphere-shifted").algorithms("pso").instances(7, 2).runs(2).build();
    List<StoredRun> runs = runs(study.run(folder));

    assertThat(runs)
        .extracting(run -> run.instance() + "/" + run.run())
        .containsExactly("2/1", "2/2", "7/1", "7/2");
    assertThat(runs).extracting(StoredRun::seed).doesNotHaveDuplicates();
  }

  @Test
  void anAlgorithmCanHaveABudgetOfItsOwn() {
    Study study =
        Studies.on("sphere")
            .runs(1)
            .budget(Budget.evaluationsPerVariable(50))
            .algorithms("eopso")
            .algorithm(AlgorithmEntry.of("pso").budget(Budget.iterations(7)))
            .build();
    List<StoredRun> runs = runs(study.run(folder));

    assertThat(runs.get(0).evaluations()).isEqualTo(150);
    assertThat(runs.get(1).iterations()).isEqualTo(7);
  }

  @Test
  void aMaximisedProblemKeepsItsSignAndHasNoErrorWithoutAnOptimum() throws IOException {
    FunctionProblem hill =
        FunctionProblem.maximize(x -> 5 - x[0] * x[0], new double[] {-1}, new double[] {1});
    Studies.on().problem(hill).algorithms("pso").build().run(folder);

    String[] row = Studies.rows(folder).get(1).split(",");
    assertThat(Double.parseDouble(row[7])).isBetween(4.9, 5.0);
    assertThat(row[8]).isEmpty();
    assertThat(folder.resolve("data/pso/pFunctionD1/FUN0.csv")).hasContent(row[7]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -0.0, Double.MIN_VALUE, 2e23})
  void everyValueIsStoredExactly(double value) {
    ArrayProblem flat =
        new ArrayProblem("flat", List.of(Variable.real("x", 0, 1)), 0) {
          @Override
          public Objective newObjective() {
            return (point, constraints) -> value;
          }

          @Override
          public OptionalDouble optimum() {
            return OptionalDouble.of(0);
          }
        };
    StudyResult result = Studies.on().problem(flat).algorithms("pso").build().run(folder);
    Outcome alone =
        Optimizer.builder(Algorithms.named("pso"), flat)
            .maxEvaluations(5)
            .onNotice(text -> {})
            .solve();

    assertThat(runs(result)).hasSize(3);
    assertThat((Object) runs(result).get(0).bestValue()).isEqualTo(alone.bestValue());
    assertThat(runs(result).get(0).error()).isEqualTo(alone.error());
  }

  @Test
  void aRunThatThrowsIsReportedAndTriedAgainWhileTheOthersFinish() {
    AtomicInteger starts = new AtomicInteger();
    Scripted flaky =
        new Scripted(
            "flaky",
            search -> {
              switch (starts.incrementAndGet()) {
                case 1 -> throw new StackOverflowError("too\ndeep");
                case 2 -> Thread.currentThread().interrupt();
                default -> {}
              }
            });
    Study study =
        Studies.on("sphere").algorithms("pso").algorithm(AlgorithmEntry.of(flaky)).build();

    StudyResult first = study.runner(folder).threads(1).run();
    StudyFolder stored = first.folder();
    assertThat(first.completed()).isEqualTo(4);
    assertThat(first.failures())
        .extracting(FailedRun::cause)
        .containsExactly(
            "java.lang.StackOverflowError: too deep",
            "java.util.concurrent.CancellationException: the run's thread was interrupted");
    assertThat(stored.failures(stored.algorithms().get(1), stored.problems().get(0)))
        .isEqualTo(first.failures());

    StudyResult second = study.run(folder);
    assertThat(List.of(second.reused(), second.completed())).containsExactly(4L, 2L);
    assertThat(stored.failures(stored.algorithms().get(1), stored.problems().get(0))).isEmpty();
  }

  @Test
  void cancellingDropsTheRunsInProgressAndKeepsTheRest() throws IOException {
    AtomicReference<StudyRunner> runner = new AtomicReference<>();
    AtomicInteger evaluations = new AtomicInteger();
    FunctionProblem problem =
        Studies.line(
            x -> {
              if (evaluations.incrementAndGet() == 450) {
                runner.get().cancel();
              }
              return x[0];
            });
    Study study = Studies.on().problem(problem).algorithms("pso").build();
    runner.set(study.runner(folder).threads(1));

    assertThat(runner.get().run().cancelled()).isTrue();
    assertThat(Studies.rows(folder)).hasSize(2);
    assertThat(study.run(folder).completed()).isEqualTo(2);
    study.run(other);
    assertThat(Studies.rows(folder)).isEqualTo(Studies.rows(other));
  }

  @Test
  void progressCountsEveryRunInOrder() {
    List<Long> done = new ArrayList<>();
    Studies.small().build().runner(folder).threads(3).onProgress(now -> done.add(now.done())).run();

    assertThat(done).isEqualTo(LongStream.rangeClosed(0, 12).boxed().toList());
  }

  @Test
  void runsSeeTheCallersContextClassLoader() throws IOException {
    Set<ClassLoader> seen = ConcurrentHashMap.newKeySet();
    Scripted spy =
        new Scripted("spy", any -> seen.add(Thread.currentThread().getContextClassLoader()));
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader plugins = new URLClassLoader(new URL[0], usual)) {
      Thread.currentThread().setContextClassLoader(plugins);
      Studies.on("sphere").algorithm(AlgorithmEntry.of(spy)).build().run(folder);
      assertThat(seen).containsExactly(plugins);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void labelsStayTextAndNeverBecomePaths() throws IOException {
    StudyBuilder builder = Studies.on("sphere").runs(1);
    List<String> labels = List.of("../up", "=1+1", "A b", "CON", "a \"b\",", "粒子");
    labels.forEach(label -> builder.algorithm(AlgorithmEntry.of("pso").label(label)));

    assertThat(builder.build().run(folder).folder().algorithms())
        .extracting(StoredAlgorithm::tag)
        .containsExactly("up", "a11", "AB", "aCON", "aBV2", "a");
    try (BufferedReader table = Files.newBufferedReader(folder.resolve("runs.csv"))) {
      assertThat(CSVFormat.DEFAULT.parse(table).stream().skip(1).map(row -> row.get(0)))
          .containsExactly("../up", "'=1+1", "A b", "CON", "a \"b\",", "粒子");
    }
  }

  @Test
  void jmetalsOwnExecutorFindsTheSameValues() throws IOException {
    Study study = Studies.on("sphere-shifted").algorithms("eopso").runs(2).build();
    study.run(folder);
    new ExecuteAlgorithms<>(study.asExperiment(other)).run();

    String file = "data/eopso/sphereShiftedD3/FUN1.csv";
    assertThat(Double.parseDouble(Files.readString(other.resolve(file))))
        .isEqualTo(Double.parseDouble(Files.readString(folder.resolve(file))));
  }

  @Test
  void sparkWithoutItsModuleIsRefused() {
    assertThatThrownBy(() -> Studies.small().build().runner(folder).spark("local[2]"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("psokit-spark");
  }
}
