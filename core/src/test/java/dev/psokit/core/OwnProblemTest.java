package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnProblemTest {
  @Test
  void maximisingReportsTheUsersSignAndGivesJMetalItsOwn() {
    FunctionProblem hill = Fixtures.square().maximize(x -> 7 - Fixtures.bowl(x));
    Optimizer optimizer = Fixtures.swarm(hill).target(6.999).build();
    optimizer.run();
    assertThat(optimizer.outcome().bestValue()).isBetween(6.999, 7.0);
    assertThat(optimizer.outcome().stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(optimizer.result().objectives()[0])
        .isEqualTo(-optimizer.outcome().bestValue())
        .isEqualTo(hill.evaluate(optimizer.result()).objectives()[0]);
  }

  @Test
  void integerAndLogVariablesAreSearchedEvenly() {
    List<double[]> seen = new ArrayList<>();
    FunctionProblem problem =
        FunctionProblem.builder()
            .variable(Variable.integer("layers", 1, 4))
            .variable(Variable.real("rate", 1e-8, 1).logScaled())
            .minimize(x -> seen.add(x.clone()) ? 0 : 1);
    Fixtures.swarm(problem).set("swarm-size", "4000").maxEvaluations(4000).solve();
    Map<Double, Long> layers =
        seen.stream().collect(Collectors.groupingBy(x -> x[0], Collectors.counting()));
    assertThat(layers).containsOnlyKeys(1.0, 2.0, 3.0, 4.0);
    assertThat(layers.values()).allMatch(count -> count > 850 && count < 1150);
    assertThat(seen).allMatch(x -> x[1] >= 1e-8 && x[1] <= 1);
    assertThat(seen.stream().filter(x -> x[1] < 1e-4).count()).isBetween(1800L, 2200L);
  }

  @Test
  void aStartingPointIsEvaluatedExactlyEvenOnALogScale() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variable(Variable.real("rate", 1e-8, 1).logScaled())
            .minimize(x -> x[0] == 0.003 ? 0 : 1);
    assertThat(Fixtures.swarm(problem).startingPoint(0.003).solve().bestVariables())
        .containsEntry("rate", 0.003);
  }

  @Test
  void startingPointsAreEvaluatedEvenIfTheAlgorithmStopsShortOfThem() {
    Outcome outcome =
        Fixtures.scripted(Fixtures.bowl(), search -> search.evaluate(new double[2]))
            .startingPoint(5, 5)
            .startingPoint(1, -2)
            .solve();
    assertThat(outcome.bestValue()).isZero();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.FINISHED);
  }

  @Test
  void aLambdaThatChangesItsArgumentDoesNoHarm() {
    FunctionProblem careless =
        Fixtures.square()
            .minimize(
                x -> {
                  double value = Fixtures.bowl(x);
                  Arrays.fill(x, 99);
                  return value;
                });
    assertThat(Fixtures.swarm(careless).solve().bestPoint())
        .isEqualTo(Fixtures.swarm(Fixtures.bowl()).solve().bestPoint());
  }

  @Test
  void failedEvaluationsRankLastAndAreCounted() {
    AtomicInteger failed = new AtomicInteger();
    FunctionProblem fragile =
        Fixtures.square()
            .minimize(
                x -> {
                  if (x[0] < 0) {
                    throw new EvaluationFailedException("crash " + failed.incrementAndGet());
                  }
                  return Fixtures.bowl(x);
                });
    Outcome outcome = Fixtures.swarm(fragile).solve();
    assertThat(outcome.failedEvaluations()).isPositive().isEqualTo(failed.get());
    assertThat(outcome.bestValue()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunWhoseFirstEvaluationsAllFailStopsEarlyWithTheCause(boolean workers) {
    AtomicInteger calls = new AtomicInteger();
    FunctionProblem broken =
        Fixtures.square()
            .minimize(
                x -> {
                  calls.incrementAndGet();
                  throw new EvaluationFailedException("No module named scipy");
                });
    Optimizer.Builder builder = Fixtures.swarm(broken).set("swarm-size", "500");
    assertThatThrownBy((workers ? builder.workers(1) : builder)::solve)
        .isInstanceOf(EvaluationFailedException.class)
        .hasMessageContaining("No module named scipy");
    assertThat(calls).hasValue(20);
  }

  @Test
  void theBestPointSurvivesAnException() {
    AtomicInteger calls = new AtomicInteger();
    Optimizer optimizer =
        Fixtures.swarm(Fixtures.square().minimize(x -> 100 / (50 - calls.incrementAndGet())))
            .build();
    assertThatThrownBy(optimizer::run).isInstanceOf(ArithmeticException.class);
    assertThat(optimizer.outcome().evaluations()).isEqualTo(49);
  }

  @Test
  void pointsOutsideTheBoxNeverReachTheProblem() {
    Outcome outcome =
        Fixtures.scripted(
                Fixtures.bowl(), search -> search.evaluate(new double[] {Double.NaN, 1e9}))
            .solve();
    assertThat(outcome.bestPoint()).containsExactly(-5, 5);
  }
}
