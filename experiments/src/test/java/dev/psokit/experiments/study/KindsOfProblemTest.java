package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.StopReason;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.store.StoredRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.singleobjective.NIntegerMin;
import org.uma.jmetal.problem.singleobjective.Sphere;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class KindsOfProblemTest {
  @TempDir Path folder;
  @TempDir Path files;

  private final List<String> notices = new ArrayList<>();

  /** Two real variables and three whole ones. */
  private record Mixed(
      String name, int numberOfVariables, int numberOfObjectives, int numberOfConstraints)
      implements Problem<CompositeSolution> {
    @Override
    public CompositeSolution createSolution() {
      return new CompositeSolution(
          List.of(new Sphere(2).createSolution(), new NIntegerMin(3, 5, 0, 9).createSolution()));
    }

    @Override
    public CompositeSolution evaluate(CompositeSolution solution) {
      solution.objectives()[0] =
          solution.variables().stream()
              .flatMap(part -> part.variables().stream())
              .mapToDouble(value -> Math.pow(((Number) value).doubleValue() - 2, 2))
              .sum();
      return solution;
    }
  }

  private List<StoredRun> runs(StudyBuilder study, int threads) {
    StudyResult result = study.build().runner(folder).threads(threads).onNotice(notices::add).run();
    assertThat(result.failures()).isEmpty();
    List<StoredRun> runs = new ArrayList<>();
    result.folder().forEachRun(runs::add);
    return runs;
  }

  private StudyBuilder onFile(String text) throws IOException {
    return Studies.on(Files.writeString(files.resolve("own.yaml"), text).toString())
        .algorithms("pso");
  }

  @Test
  void jMetalsIntegerCompositeAndPlainlyDeclaredProblemsTakePart() {
    Problem<DoubleSolution> declared = new Sphere(2);
    StudyBuilder study =
        Studies.on()
            .algorithms("pso")
            .runs(1)
            .budget(Budget.evaluations(3000))
            .problem(new Mixed("mixed", 2, 1, 0))
            .problem(new NIntegerMin(3, 5, 0, 9))
            .problem(declared);

    List<StoredRun> runs = runs(study, 2);
    assertThat(runs).extracting(StoredRun::dimension).containsExactly(3, 2, 5);
    assertThat(runs.get(0).bestPoint()).containsExactly(5, 5, 5);
    assertThat(runs.get(2).bestPoint()).containsExactly(new double[] {2, 2, 2, 2, 2}, within(0.1));
    study
        .build()
        .asExperiment(files)
        .getAlgorithmList()
        .forEach(
            run -> {
              run.getAlgorithm().run();
              assertThat(run.getAlgorithm().result().get(0).objectives()[0]).isLessThan(0.1);
            });
  }

  @Test
  void namesStepsAndAbsentBoundsAreStoredAndReported() throws IOException {
    StudyBuilder study =
        onFile(
            """
        variables:
          - {name: wood, values: [oak, pine]}
          - {name: plate, lower: 0, upper: 1, step: 0.1}
          - {name: k, start: 1}
        minimize: if(wood == "pine", 0, 5) + (plate - 0.72)^2 + (k - 3)^2
        """);
    StoredRun run = runs(study.runs(1).budget(Budget.evaluations(5000)), 1).get(0);

    assertThat(run.bestNames()).containsExactly(entry("wood", "pine"));
    assertThat(folder.resolve("data/pso/ownD3/VAR0.csv")).content().startsWith("1.0,0.7,");
    assertThat(Study.load(folder).run(folder).reused()).isOne();
    assertThat(Report.of(folder).write().summary()).containsPattern("pso +0.000400");
  }

  @Test
  void aNoisyBenchmarkKeepsItsProtocol() {
    List<StoredRun> runs =
        runs(
            Studies.on("cec2005-f4")
                .algorithms("pso", "auto")
                .runs(1)
                .budget(Budget.evaluations(2000)),
            1);

    assertThat(runs)
        .hasSize(2)
        .allSatisfy(
            run -> {
              assertThat(run.standardError()).isEmpty();
              assertThat(run.bestValue())
                  .isEqualTo(run.trace().get(run.trace().size() - 1).value());
            });
  }

  @Test
  void aUsersNoisyProblemReportsTheMeanAndNotItsLuckiestValue() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    FunctionProblem noisy =
        FunctionProblem.builder()
            .variable(Variable.real("x", -1, 1))
            .noisy()
            .minimize(x -> 5 + random.nextGaussian());
    StoredRun run =
        runs(
                Studies.on()
                    .algorithms("pso")
                    .problem(noisy)
                    .runs(1)
                    .budget(Budget.evaluations(2000)),
                1)
            .get(0);
    Report.of(folder).write();

    assertThat(run.bestValue()).isCloseTo(5, within(5 * run.standardError().orElseThrow()));
    assertThat(folder.resolve("report.html")).content().contains("the mean of fresh evaluations");
  }

  @Test
  void aGridThatIsExhaustedEndsItsRunsEarly() {
    FunctionProblem grid =
        FunctionProblem.builder()
            .variable(Variable.integer("n", 1, 4))
            .expensive()
            .minimize(x -> x[0]);

    assertThat(runs(Studies.on().algorithms("pso").problem(grid), 1))
        .hasSize(3)
        .allMatch(run -> run.evaluations() == 4 && run.stopReason() == StopReason.EXHAUSTED);
    assertThat(Report.of(folder).write().page()).content().contains("ended before their budget");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void programsThatShareAFolderAreWarnedOfOnSeveralThreads(int threads, int warnings)
      throws IOException {
    Files.writeString(files.resolve("model.sh"), "echo 1 > out.txt");
    StudyBuilder study =
        onFile(
            "variables: [{name: x, lower: 0, upper: 1}]\nminimize: {command: [sh, model.sh, '{x}'], result: {file: out.txt}}");
    study
        .budget(Budget.evaluations(1))
        .build()
        .runner(folder)
        .threads(threads)
        .onNotice(notices::add)
        .run();

    assertThat(notices)
        .hasSize(warnings)
        .allMatch(line -> line.contains("runs on own are made at the same time"));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aStudyKeepsNoneOfAProgramsPrivateFolders() throws IOException {
    Path log = files.resolve("folders.txt");
    Files.writeString(files.resolve("model.sh"), "pwd >> '" + log + "'; echo 1");
    runs(
        onFile(
                "variables: [{name: x, lower: 0, upper: 1}]\nminimize: {command: [sh, model.sh, '{x}'], folder: private, copy: [model.sh]}")
            .budget(Budget.evaluations(2)),
        2);

    assertThat(Files.readAllLines(log)).hasSize(6).noneMatch(used -> Files.exists(Path.of(used)));
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"sphere-shifted", "cec2022-f1"})
  void aRunCanEndAtAnErrorAndHaveABudgetByDimension(String problem) throws IOException {
    String text =
        "algorithms: l-shade\nproblems: %s\ndimensions: [10, 20]\nruns: 1\nbudget: {10: 100000, 20: 5 D, 30: 7}\nstop-at-error: 1\n";
    StudyBuilder study =
        StudyFile.read(Files.writeString(files.resolve("study.yaml"), text.formatted(problem)));
    List<StoredRun> runs = runs(study, 1);

    assertThat(runs.get(0).stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(runs.get(0).error().orElseThrow()).isLessThan(1).isGreaterThan(0.01);
    assertThat(runs.get(1).evaluations()).isEqualTo(100);
    assertThat(Report.of(folder).write().summary())
        .contains("Runs ended at an error of 1,")
        .containsIgnoringWhitespaces("100 evaluations at D = 20.")
        .doesNotContain("D = 30");
    assertThat(Study.load(folder).run(folder).reused()).isEqualTo(2);
    assertThatThrownBy(() -> runs(study.stopAtError(0), 1))
        .hasMessageContaining("stop-at-error was '1' and is now 'off'");
    assertThatThrownBy(() -> study.budget(Budget.evaluationsByDimension(Map.of(10, 5L))).build())
        .hasMessageContaining("[10], not 20");
  }
}
