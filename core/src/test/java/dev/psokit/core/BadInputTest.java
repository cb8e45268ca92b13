package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class BadInputTest {
  private static DoubleProblem jMetalProblem(int objectives, double lower, double upper) {
    return new AbstractDoubleProblem() {
      {
        name("theirs");
        numberOfObjectives(objectives);
        variableBounds(List.of(lower), List.of(upper));
      }

      @Override
      public DoubleSolution evaluate(DoubleSolution solution) {
        throw new AssertionError("work began");
      }
    };
  }

  private static void assertRefused(Runnable action, String... parts) {
    assertThatThrownBy(action::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void unsuitableProblemsAreRefused() {
    assertRefused(() -> Fixtures.swarm(jMetalProblem(2, 0, 1)), "theirs has 2 objectives");
    assertRefused(() -> Fixtures.swarm(jMetalProblem(1, 0, Double.NaN)), "x1", "NaN", "finite");
    assertRefused(() -> Fixtures.swarm(jMetalProblem(1, 0, Double.POSITIVE_INFINITY)), "Infinity");
    assertRefused(() -> Variable.real("a", 2, 1), "[2.0, 1.0]", "must not exceed");
    assertRefused(() -> Variable.real("a", 0, 1).logScaled(), "above 0");
    assertRefused(() -> Variable.integer("a", 0.5, 3), "whole bounds");
    assertRefused(() -> FunctionProblem.builder().minimize(x -> 0), "variables must be from 1");
    assertRefused(
        () -> Fixtures.square().variable(Variable.real("x2", 0, 1)).minimize(x -> 0), "x2");
  }

  @Test
  void badParametersNameTheValueAndWhatIsAllowed() {
    Optimizer.Builder builder = Fixtures.swarm(Fixtures.bowl());
    assertRefused(() -> builder.set("swarm-size", "1"), "swarm-size", "2 to 100,000", "not 1");
    assertRefused(() -> builder.set("swarm-size", "2.5"), "whole number", "2.5");
    assertRefused(() -> builder.set("swarm-size", "1,000"), "no commas");
    assertRefused(() -> builder.set("swarmsize", "5"), "nearest: swarm-size");
    assertRefused(() -> builder.set("update", "generation"), "nearest: generational");
    assertRefused(() -> builder.maxEvaluations(0), "evaluations", "not 0");
    assertRefused(() -> builder.startingPoint(1), "needs 2 values");
    assertRefused(() -> builder.startingPoint(1, 6), "6.0", "x2");
  }

  @Test
  void aSwarmThatCannotFitInMemoryIsRefused() {
    FunctionProblem wide = FunctionProblem.minimize(x -> 0, new double[10_000], new double[10_000]);
    assertRefused(Fixtures.swarm(wide).set("swarm-size", "1e5")::build, "10000 variables", "5,000");
  }

  @Test
  void namesAndNumbersAreReadAsPeopleWriteThem() {
    Settings settings =
        Settings.of(new Fixtures.PlainSwarm())
            .with("Swarm_Size", " 1_0e2 ")
            .with("UPDATE", "Generational");
    assertThat(settings.asText())
        .containsExactly(Map.entry("swarm-size", "1000"), Map.entry("update", "generational"));
  }
}
