package dev.psokit.experiments.study;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.experiments.Budget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Small studies, and ways to look at their folders. */
final class Studies {
  private Studies() {}

  /** Twelve short runs. */
  static StudyBuilder small() {
    return on("sphere-shifted", "rastrigin").algorithms("eopso", "jmetal-de");
  }

  /** Three short runs of each algorithm that is added. */
  static StudyBuilder on(String... problems) {
    return Study.builder().problems(problems).dimensions(3).runs(3).budget(Budget.evaluations(300));
  }

  /** The lines of runs.csv, without the seconds. */
  static List<String> rows(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("runs.csv")).stream()
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .toList();
  }

  /** Every file's text by its path. */
  static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  static FunctionProblem line(ToDoubleFunction<double[]> function) {
    return FunctionProblem.minimize(function, new double[] {-1}, new double[] {1});
  }

  /** Random search that first lets a test interfere. */
  record Scripted(String name, Consumer<Search> before) implements AlgorithmPlugin {
    @Override
    public String summary() {
      return "Random search";
    }

    @Override
    public void search(Search search, Settings settings) {
      before.accept(search);
      double[] point = new double[search.box().dimension()];
      while (search.nextIteration()) {
        search.box().draw(point, search.random());
        search.evaluate(point);
      }
    }
  }
}
