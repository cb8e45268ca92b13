package org.example;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.eopso.Eopso;
import java.util.List;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.singleobjective.Sphere;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Fails unless jMetal stays at 6.2 with its own libraries, and every algorithm runs on it. */
public final class OwnJmetal {
  public static void main(String[] args) throws ClassNotFoundException {
    for (Class<?> type : List.of(DoubleProblem.class, DifferentialEvolution.class, Sphere.class)) {
      String jar = type.getProtectionDomain().getCodeSource().getLocation().getPath();
      check(jar.endsWith("-6.2.jar"), type + " comes from " + jar);
    }
    // Libraries of jmetal-core that PSOKit excludes for itself.
    for (String name : List.of("org.knowm.xchart.XYChart", "org.apache.commons.io.FileUtils")) {
      Class.forName(name, false, OwnJmetal.class.getClassLoader());
    }

    Algorithm<DoubleSolution> eopso =
        Eopso.builder(new Sphere(10)).maxEvaluations(20_000).seed(1).build();
    eopso.run();
    check(eopso.result().objectives()[0] < 1e-3, "EOPSO ended at " + eopso.result());

    check(Algorithms.warnings().isEmpty(), Algorithms.warnings().toString());
    for (AlgorithmPlugin plugin : Algorithms.all()) {
      double best =
          Optimizer.builder(plugin, new Sphere(2))
              .maxEvaluations(3_000)
              .seed(1)
              .solve()
              .bestValue();
      check(best < 0.5, plugin.name() + " ended at " + best);
    }
  }

  private static void check(boolean holds, String message) {
    if (!holds) {
      throw new AssertionError(message);
    }
  }
}
