package dev.psokit.experiments.report;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyBuilder;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;

/** Studies whose results are known beforehand: algorithms visit given points of f(x) = x. */
final class Scripts {
  /** Points with other results, each of which would win if it were taken at its value. */
  static final double INFEASIBLE = 901;

  static final double NAN = 902;
  static final double MINUS_INFINITY = 903;

  /** In place of a point, this makes the algorithm throw. */
  static final double THROW = -1;

  static final String AWKWARD_LABEL =
      "</script><img src=x onerror=alert(1)> \"a\", {b|c} $_%#&\\^~ é ω 粒";

  private Scripts() {}

  /** Ten runs of up to ten evaluations. */
  static StudyBuilder study() {
    return Study.builder().runs(10).budget(Budget.evaluations(10));
  }

  static StudyBuilder on(int problems) {
    StudyBuilder study = study();
    IntStream.rangeClosed(1, problems).forEach(n -> study.problem(line("p" + n)));
    return study;
  }

  static WrittenReport report(StudyBuilder study, Path folder) {
    study.build().runner(folder).threads(1).run();
    return Report.of(folder).write();
  }

  /** A problem whose optimum is 0, so that a point is its own error. */
  static ArrayProblem line(String name) {
    return new Line(name, Goal.MINIMIZE, 0.0);
  }

  static ArrayProblem line(String name, Goal goal, Double optimum) {
    return new Line(name, goal, optimum);
  }

  /** Visits these points in every run. */
  static AlgorithmEntry visiting(String label, double... points) {
    return AlgorithmEntry.of(new Visitor(() -> points)).label(label);
  }

  /** Visits one of these points in each run, in turn. */
  static AlgorithmEntry inTurn(String label, double... points) {
    AtomicInteger turn = new AtomicInteger();
    Visitor visitor =
        new Visitor(() -> new double[] {points[turn.getAndIncrement() % points.length]});
    return AlgorithmEntry.of(visitor).label(label);
  }

  /** The first row of the algorithm in one of the report's CSV files. */
  static Map<String, String> row(Path folder, String file, String label) throws IOException {
    try (Reader in = Files.newBufferedReader(folder.resolve("tables").resolve(file))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).stream()
          .filter(row -> row.get("algorithm").equals(label))
          .findFirst()
          .orElseThrow()
          .toMap();
    }
  }

  private record Visitor(Supplier<double[]> points) implements AlgorithmPlugin {
    @Override
    public String name() {
      return "visitor";
    }

    @Override
    public String summary() {
      return "Visits given points.";
    }

    @Override
    public Optional<String> caveat() {
      return Optional.of("Does not search.");
    }

    @Override
    public void search(Search search, Settings settings) {
      Counter visits = search.counter("visits");
      for (double point : points.get()) {
        if (point == THROW) {
          throw new IllegalStateException("told to throw");
        }
        visits.increment();
        search.nextIteration();
        search.evaluate(new double[] {point});
      }
    }
  }

  private static final class Line extends ArrayProblem {
    private static final long serialVersionUID = 1L;

    private final Goal goal;
    private final Double optimum;

    Line(String name, Goal goal, Double optimum) {
      super(name, List.of(Variable.real("x", 0, 1000)), 1);
      this.goal = goal;
      this.optimum = optimum;
    }

    @Override
    public Goal goal() {
      return goal;
    }

    @Override
    public OptionalDouble optimum() {
      return optimum == null ? OptionalDouble.empty() : OptionalDouble.of(optimum);
    }

    @Override
    public Objective newObjective() {
      Map<Double, Double> others =
          Map.of(INFEASIBLE, 0.0, NAN, Double.NaN, MINUS_INFINITY, Double.NEGATIVE_INFINITY);
      return (point, constraints) -> {
        constraints[0] = point[0] == INFEASIBLE ? 1 : 0;
        return others.getOrDefault(point[0], point[0]);
      };
    }
  }
}
