package dev.psokit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** The clauses about what jMetal's problems may do, and about the kinds of variable. */
final class ProblemClauses {
  private static final int BUDGET = 307;

  private ProblemClauses() {}

  static Map<String, Consumer<Subject>> all() {
    Map<String, Consumer<Subject>> clauses = new LinkedHashMap<>();
    clauses.put("respects a problem's repairs, attributes and verdicts", ProblemClauses::respects);
    clauses.put(
        "keeps to steps, names, open ranges and requirements", ProblemClauses::keepsToKinds);
    clauses.put("evaluates each point of an expensive grid once", ProblemClauses::exhaustsGrids);
    clauses.put("ends a noisy run with a mean", ProblemClauses::averages);
    return clauses;
  }

  /**
   * Sorts its variables, finds x1 feasible from 0.3 on by attributes alone, and keeps all it gets.
   */
  @SuppressWarnings("serial")
  private static final class Meddler extends AbstractDoubleProblem {
    private final List<DoubleSolution> kept = new ArrayList<>();

    Meddler() {
      numberOfObjectives(1);
      variableBounds(List.of(0.0, 0.0), List.of(1.0, 1.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      Collections.sort(solution.variables());
      double least = solution.variables().get(0);
      solution.objectives()[0] += least + solution.variables().get(1);
      ConstraintHandling.numberOfViolatedConstraints(solution, least < 0.3 ? 1 : 0);
      ConstraintHandling.overallConstraintViolationDegree(solution, Math.min(0, least - 0.3));
      solution.attributes().put("number", kept.size());
      kept.add(solution);
      return solution;
    }
  }

  private static void respects(Subject subject) {
    Meddler problem = new Meddler();
    Optimizer optimizer =
        subject.builder(problem).maxEvaluations(BUDGET).startingPoint(1, 0.9).build();
    optimizer.run();
    assertThat(problem.kept.stream().map(one -> one.attributes().get("number")).distinct())
        .hasSize(BUDGET);
    DoubleSolution best =
        Collections.min(
            problem.kept.stream().filter(ConstraintHandling::isFeasible).toList(),
            Comparator.comparingDouble(one -> one.objectives()[0]));
    assertThat(optimizer.result().variables()).containsExactlyElementsOf(best.variables());
    assertThat(optimizer.result().attributes()).isEqualTo(best.attributes());
    assertThat(optimizer.outcome().bestVariables().values())
        .containsExactlyElementsOf(best.variables());
  }

  private static void keepsToKinds(Subject subject) {
    List<double[]> points = new ArrayList<>();
    FunctionProblem problem =
        FunctionProblem.builder()
            .variable(Variable.stepped("step", 0, 1, 0.1))
            .variable(Variable.oneOf("name", "oak", "pine", "ash"))
            .variable(Variable.real("open"))
            .require(x -> x[0] - 0.75)
            .minimize(
                x -> {
                  points.add(x.clone());
                  return Math.abs(x[0] - 0.3) + x[1] + Math.abs(x[2]);
                });
    Outcome outcome = subject.builder(problem).maxEvaluations(BUDGET).solve();
    assertThat(points).hasSize((int) outcome.evaluations()).hasSizeLessThanOrEqualTo(BUDGET);
    assertThat(points)
        .allMatch(x -> x[0] <= 0.7 && x[0] == Math.rint(10 * x[0]) / 10)
        .allMatch(x -> Set.of(0.0, 1.0, 2.0).contains(x[1]) && Double.isFinite(x[2]));
  }

  private static void exhaustsGrids(Subject subject) {
    List<String> points = new ArrayList<>();
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.integer("n", 1, 3).list(2))
            .expensive()
            .minimize(
                x -> {
                  points.add(Arrays.toString(x));
                  return x[0] - x[1];
                });
    Outcome outcome = subject.builder(problem).solve();
    assertThat(points).hasSize(9).doesNotHaveDuplicates();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(outcome.bestPoint()).containsExactly(1, 3);
  }

  private static void averages(Subject subject) {
    RandomStream noise = RandomStream.seeded(1);
    List<Double> values = new ArrayList<>();
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("x", -1, 1).list(2))
            .noisy()
            .minimize(
                x -> {
                  values.add(x[0] * x[0] + noise.nextGaussian());
                  return values.get(values.size() - 1);
                });
    Outcome outcome = subject.builder(problem).maxEvaluations(400).solve();
    assertThat(values).hasSize((int) outcome.evaluations()).hasSizeLessThanOrEqualTo(400);
    double mean =
        values.stream().skip(values.size() - 10L).mapToDouble(v -> v).average().orElseThrow();
    assertThat(outcome.bestValue()).isCloseTo(mean, within(1e-12));
    assertThat(outcome.standardError()).isPresent();
  }
}
