package dev.psokit.examples;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.io.Serializable;
import java.util.Optional;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A user's plug-in that is another once it has travelled, as it would be beside an older jar. */
public record Drifter(double step) implements AlgorithmPlugin, ProblemPlugin, Serializable {
  @Override
  public String name() {
    return "drifter";
  }

  @Override
  public String summary() {
    return "";
  }

  @Override
  public Optional<String> caveat() {
    return Optional.empty();
  }

  @Override
  public void search(Search search, Settings settings) {
    search.evaluate(new double[] {step, step});
  }

  @Override
  public DoubleProblem create(int dimension, int instance) {
    return Problems.create("sphere", dimension, instance);
  }

  private Object readResolve() {
    return new Drifter(2 * step);
  }
}
