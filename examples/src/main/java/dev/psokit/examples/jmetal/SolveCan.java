package dev.psokit.examples.jmetal;

import dev.psokit.core.Optimizer;
import dev.psokit.eopso.Eopso;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.observer.impl.FitnessObserver;

/** Solves a jMetal problem with EOPSO, under one of jMetal's observers. */
public final class SolveCan {
  private SolveCan() {}

  /** Prints the best can. */
  public static void main(String[] arguments) {
    Optimizer eopso = Eopso.builder(new Can()).maxEvaluations(10_000).seed(1).build();
    eopso.observable().register(new FitnessObserver(1000));
    eopso.run();
    DoubleSolution best = eopso.result();
    System.out.println(best.objectives()[0] + " at " + best.variables());
  }
}
