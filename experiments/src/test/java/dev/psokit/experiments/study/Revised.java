package dev.psokit.experiments.study;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.problems.ProblemPlugin;
import java.util.List;
import java.util.OptionalInt;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** An algorithm and a problem as different releases would have them. */
final class Revised {
  private Revised() {}

  record Walk(int revision, List<Parameter<?>> parameters) implements AlgorithmPlugin {
    static AlgorithmEntry of(int revision, Parameter<?>... parameters) {
      return AlgorithmEntry.of(new Walk(revision, List.of(parameters)));
    }

    @Override
    public String name() {
      return "walk";
    }

    @Override
    public String summary() {
      return "Random search";
    }

    @Override
    public void search(Search search, Settings settings) {
      new Studies.Scripted("walk", any -> {}).search(search, settings);
    }
  }

  record Slope(int revision) implements ProblemPlugin {
    @Override
    public String name() {
      return "slope";
    }

    @Override
    public String summary() {
      return "A line";
    }

    @Override
    public OptionalInt fixedDimension() {
      return OptionalInt.of(1);
    }

    @Override
    public DoubleProblem create(int dimension, int instance) {
      return Studies.line(x -> revision * x[0]);
    }
  }
}
