package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class KnownResultsTest {
  private static final double[] BEST = {0.3, -2};

  private final List<double[]> calls = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  private FunctionProblem hill() {
    return FunctionProblem.builder()
        .variable(Variable.real("rate", 0.01, 7).logScaled())
        .variable(Variable.real("shift", -3, 7))
        .constraint(x -> x[0] - 5)
        .expensive()
        .maximize(
            x -> {
              calls.add(x.clone());
              return -Fixtures.bowl(x);
            });
  }

  private Optimizer.Builder informed(Optimizer.Builder builder, double best) {
    return builder
        .known(new double[] {6, 0}, 99, 1)
        .known(new double[] {2, 2}, -17, -3)
        .known(BEST, best, -4.7)
        .maxEvaluations(30)
        .onNotice(notices::add);
  }

  @Test
  void knownResultsCostNothingAndTheResultIsNoWorseThanTheBestFeasibleOne() {
    Outcome outcome = informed(Fixtures.swarm(hill()), 5).solve();

    assertThat(outcome.bestPoint()).isEqualTo(BEST);
    assertThat(outcome.bestValue()).isEqualTo(5);
    assertThat(calls)
        .hasSize(30)
        .noneMatch(x -> Math.abs(x[0] - BEST[0]) + Math.abs(x[1] - BEST[1]) < 1e-9);
  }

  @Test
  void anAlgorithmSeesThemBestFirstAndGetsThemBackFreeByWayOfTheBox() {
    List<Double> seen = new ArrayList<>();
    Consumer<Search> steps =
        search -> {
          double[] position = new double[2];
          seen.add(search.evaluate(position));
          Response response = search.structure().newResponse();
          for (int i = 0; i < search.structure().knownPoints(); i++) {
            search.structure().known(i, position, response);
            seen.add(response.objective());
            position[1] = Math.nextUp(position[1]);
            assertThat(search.evaluate(position)).isEqualTo(response.fitness());
          }
        };

    informed(Fixtures.scripted(hill(), steps), -0.49).solve();

    assertThat(seen).containsExactly(0.49, 0.49, 17.0, -99.0);
    assertThat(calls).isEmpty();
  }

  @Test
  void aTargetThatIsKnownToBeReachedCostsNoEvaluation() {
    Outcome outcome = informed(Fixtures.swarm(hill()), 5).target(4).solve();

    assertThat(outcome.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(calls).isEmpty();
  }

  @Test
  void aJournalNoticesWhenTheKnownResultsChange(@TempDir Path folder) {
    informed(Fixtures.swarm(hill()), 5).journal(folder.resolve("j")).solve();
    informed(Fixtures.swarm(hill()), 5).journal(folder.resolve("j")).solve();
    assertThat(calls).hasSize(30);
    assertThat(notices).noneMatch(notice -> notice.contains("cannot replay"));

    Outcome corrected = informed(Fixtures.swarm(hill()), -50).journal(folder.resolve("j")).solve();

    assertThat(notices).anyMatch(notice -> notice.contains("written with other known results"));
    assertThat(corrected.bestValue()).isBetween(-17.0, 0.0);
  }

  @Test
  void aGridsKnownPointsAreNotEvaluated() {
    FunctionProblem grid =
        FunctionProblem.builder()
            .variable(Variable.integer("n", 1, 5))
            .minimize(
                x -> {
                  calls.add(x.clone());
                  return x[0];
                });

    Outcome outcome =
        Fixtures.swarm(grid)
            .expensive()
            .known(new double[] {2}, 2)
            .known(new double[] {4}, 4)
            .solve();

    assertThat(calls.stream().map(x -> x[0])).containsExactlyInAnyOrder(1.0, 3.0, 5.0);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
  }

  @Test
  void anEvaluatedSolutionIsReadWithJMetalsSigns() {
    DoubleSolution solution = hill().createSolution();
    solution.variables().set(0, 1.0);
    solution.variables().set(1, -2.0);
    hill().evaluate(solution);

    Outcome outcome =
        Fixtures.swarm(hill()).knownSolutions(List.of(solution)).maxEvaluations(5).solve();

    assertThat(outcome.bestPoint()).containsExactly(1, -2);
    assertThat(outcome.constraints()).containsExactly(-4);
  }

  @Test
  void aResultThatDoesNotFitIsRefused() {
    Optimizer.Builder builder =
        Fixtures.swarm(Fixtures.square().require(x -> x[0]).minimize(Fixtures::bowl));

    assertThatThrownBy(() -> builder.known(new double[] {-9, 0}, 1, 0))
        .hasMessageStartingWith("the known value -9.0 does not fit");
    assertThatThrownBy(() -> builder.known(new double[] {-1, 0}, 1))
        .hasMessageContaining("needs 1 constraint values, not 0");
    assertThatThrownBy(() -> builder.known(new double[] {1, 0}, 1, 1))
        .hasMessageContaining("breaks a requirement");
  }
}
