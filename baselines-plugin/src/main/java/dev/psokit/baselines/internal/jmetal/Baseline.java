package dev.psokit.baselines.internal.jmetal;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import java.util.List;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;

/**
 * One of jMetal's own optimisers. Unlike a {@code JMetalPlugin}, it is handed the run's stream
 * wherever it would draw from {@code JMetalRandom}, so nothing that a program does to that
 * generator can reach it, and it leaves that generator alone.
 */
abstract class Baseline extends Rival {
  /** The budget that jMetal is told, since the gate keeps the real one. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  static final Parameter<Double> MUTATIONS =
      Parameter.real(
          "mutations", 1, 0, Limits.DIMENSION, "Mean number of variables mutated in a child");
  static final Parameter<Double> MUTATION_INDEX =
      Parameter.real(
          "mutation-index", 20, 0, 1000, "Distribution index of the polynomial mutation");

  Baseline(String name, String summary, Parameter<?>... parameters) {
    super(
        name,
        summary,
        "jMetal, module jmetal-algorithm, package org.uma.jmetal.algorithm.singleobjective",
        List.of(parameters));
  }

  static Parameter<Integer> populationSize(int defaultValue, int least) {
    return Parameter.integer(
        "population-size", defaultValue, least, Limits.POPULATION, "Number of solutions");
  }

  static PolynomialMutation mutation(GatedProblem problem, Settings settings) {
    double probability = Math.min(1, settings.get(MUTATIONS) / problem.numberOfVariables());
    return new PolynomialMutation(
        probability, settings.get(MUTATION_INDEX), problem.random()::nextDouble);
  }

  /** Builds jMetal's algorithm and runs it. */
  abstract void run(GatedProblem problem, Settings settings);

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    GatedProblem problem = new GatedProblem(search, Runnable::run);
    problem.solve(() -> run(problem, settings));
  }
}
