package dev.psokit.examples.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnProblemTest {
  @TempDir Path folder;

  private static void needPython() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> new File(entry, "python3").canExecute()),
        "python3 is not on the PATH");
  }

  private static ArrayProblem problem(String name) {
    return ProblemFile.read(Path.of("problems", name)).problem();
  }

  @Test
  void oneStatementFindsRosenbrocksMinimum() {
    assertThat(OneStatement.solve().bestPoint()).containsExactly(new double[] {1, 1}, within(1e-3));
  }

  @Test
  void theFitRecoversACurveFromItsOwnValues() {
    double[] minutes = {0, 5, 10, 20, 40, 60};
    double[] degrees =
        java.util.Arrays.stream(minutes).map(t -> 22 + 68 * Math.exp(-t / 20)).toArray();
    Outcome fit = CurveFit.solve(minutes, degrees);
    assertThat(fit.bestPoint()).containsExactly(new double[] {22, 68, 0.05}, within(1e-6));
    assertThat(fit.standardErrors()).containsOnlyKeys("room", "excess", "rate");
  }

  @Test
  void thePlantsBestDesignIsThatOfCalculus() {
    // With n pumps the power limit fixes the speed, and the dose follows from a zero derivative.
    double expected =
        IntStream.rangeClosed(1, 12)
            .mapToDouble(
                n -> {
                  double income = 100 * n * Math.min(1, Math.cbrt(4.0 / n));
                  double dose = Math.sqrt(income * 1e-4 / 500) - 1e-4;
                  return income * dose / (dose + 1e-4) - 55 * n - 500 * dose;
                })
            .max()
            .orElseThrow();

    Outcome best = NamedVariables.solve(NamedVariables.plant());

    assertThat(best.feasible()).isTrue();
    assertThat(best.bestValue()).isCloseTo(expected, within(1e-4));
    assertThat(best.bestVariables()).containsEntry("pumps", 7.0);
  }

  @Test
  void theTargetStopsTheRunFirst() {
    Outcome best = Stopping.solve(NamedVariables.plant());

    assertThat(best.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(best.bestValue()).isGreaterThanOrEqualTo(160);
  }

  @Test
  void theOwnLoopFindsThePeak() {
    assertThat(OwnLoop.solve().bestPoint()).containsExactly(new double[] {65, 2.5}, within(0.1));
  }

  @Test
  void theSpringFileReachesTheBestKnownDesign() {
    Outcome best = Auto.builder(problem("spring.yaml")).seed(1).solve();

    assertThat(best.feasible()).isTrue();
    assertThat(best.error().orElseThrow()).isBetween(-1e-9, 1e-5);
  }

  @Test
  @Tag("slow")
  void bothModesOfTheProgramGiveTheSameRun() {
    needPython();
    List<Outcome> runs =
        Stream.of("controller.yaml", "controller-persistent.yaml")
            .map(name -> Auto.builder(problem(name)).maxEvaluations(6).workers(2).seed(1).solve())
            .toList();

    assertThat(runs).allMatch(run -> run.failedEvaluations() == 0);
    assertThat(runs.get(0).bestVariables()).isEqualTo(runs.get(1).bestVariables());
    assertThat(runs.get(0).bestValue()).isEqualTo(runs.get(1).bestValue());
  }

  @Test
  @Tag("slow")
  void aSecondCallIsAnsweredByTheJournal() throws IOException {
    needPython();
    Path file = Path.of("problems/controller-persistent.yaml");
    Path journal = folder.resolve("controller.journal");
    Outcome first = SlowProblem.solve(file, journal);
    String stored = Files.readString(journal);

    Outcome second = SlowProblem.solve(file, journal);

    assertThat(first.feasible()).isTrue();
    assertThat(second.bestVariables()).isEqualTo(first.bestVariables());
    assertThat(journal).content().isEqualTo(stored);
  }

  @Test
  void theSampleStudyRunsFiveEntriesOnFiveProblems() {
    assertThat(StudyFromFile.run(Path.of("studies/jumping-rate.yaml"), folder).completed())
        .isEqualTo(5 * 5 * 2);
  }
}
