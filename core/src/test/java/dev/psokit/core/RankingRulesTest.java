package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingRulesTest {
  private static final double NAN = Double.NaN;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Value and constraint, best first. */
  private static final double[][] LADDER = {
    {-INFINITY, 0},
    {-1e300, 0},
    {-1e101, -1},
    {-3, 0},
    {0, -2},
    {1e100, 0},
    {1e200, 0},
    {INFINITY, 0},
    {-9, 1e-30},
    {-99, 1},
    {-999, 1e40},
    {-9999, NAN},
    {NAN, 0},
  };

  private static FunctionProblem lookUp(double[][] rows) {
    return FunctionProblem.builder()
        .variable(Variable.integer("row", 0, rows.length - 1))
        .constraint(x -> rows[(int) x[0]][1])
        .minimize(x -> rows[(int) x[0]][0]);
  }

  @Test
  void fitnessIsFiniteAndFollowsTheFeasibilityRules() {
    List<Double> fitness = new ArrayList<>();
    Fixtures.scripted(
            lookUp(LADDER),
            search -> {
              for (int row = 0; row < LADDER.length; row++) {
                fitness.add(search.evaluate(new double[] {row}));
              }
            })
        .solve();
    assertThat(fitness)
        .hasSize(LADDER.length)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(Double::isFinite);
    assertThat(fitness.get(7)).isLessThan(Search.FEASIBLE_LIMIT);
    assertThat(fitness.get(8)).isGreaterThan(Search.FEASIBLE_LIMIT);
  }

  @Test
  void ofEquallyInfeasiblePointsTheLowerValueWinsAndTheResultSaysSo() {
    List<String> notices = new ArrayList<>();
    Outcome outcome =
        Fixtures.swarm(lookUp(new double[][] {{5, 2}, {4, 2}, {6, 2}, {0, 3}}))
            .maxEvaluations(200)
            .onNotice(notices::add)
            .solve();
    assertThat(outcome.bestValue()).isEqualTo(4);
    assertThat(outcome.feasible()).isFalse();
    assertThat(outcome.toString()).startsWith("INFEASIBLE");
    assertThat(notices).singleElement().asString().startsWith("INFEASIBLE");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aConstraintThatIsNotFiniteIsViolated(double constraint) {
    Optimizer optimizer =
        Fixtures.swarm(Fixtures.square().constraint(x -> constraint).minimize(Fixtures::bowl))
            .maxEvaluations(5)
            .build();
    optimizer.run();
    assertThat(optimizer.outcome().feasible()).isFalse();
    assertThat(optimizer.result().constraints()[0]).isNegative();
  }

  @Test
  void theSearchItselfFollowsAnActiveConstraint() {
    Outcome outcome =
        Fixtures.swarm(Fixtures.square().constraint(x -> 3 - x[0]).minimize(Fixtures::bowl))
            .solve();
    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.bestValue()).isCloseTo(4, within(1e-4));
  }
}
