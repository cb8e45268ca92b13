package dev.psokit.benchmarks;

import dev.psokit.core.problem.Objective;
import dev.psokit.problems.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The mean cost of a CEC suite's functions, fast and as printed, at points uniform in the box. */
@State(Scope.Thread)
@OperationsPerInvocation(CecBenchmark.EVALUATIONS)
public class CecBenchmark {
  /** A multiple of both suites' numbers of functions. */
  static final int EVALUATIONS = 29 * 12 * 10;

  @Param({"cec2017 10", "cec2017 30", "cec2022 10", "cec2022 20"})
  public String suiteAndDimension = "";

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] noConstraints = {};
  private double[][] points = {};
  private List<Objective> fast = List.of();
  private List<ToDoubleFunction<double[]>> printed = List.of();

  @Setup
  public void setUp() {
    String[] words = suiteAndDimension.split(" ", -1);
    int dimension = Integer.parseInt(words[1]);
    fast =
        Problems.expand(words[0]).stream()
            .map(plugin -> Problems.create(plugin.name(), dimension, 1).newObjective())
            .toList();
    printed =
        (words[0].equals("cec2017") ? PrintedCec.CEC_2017 : PrintedCec.CEC_2022)
            .stream().map(line -> PrintedCec.of(line, component -> frame(dimension))).toList();
    points = new double[EVALUATIONS / fast.size()][];
    Arrays.setAll(points, i -> random.doubles(dimension, -100, 100).toArray());
  }

  /** Rows of about unit length keep the arguments as large as under a true rotation. */
  private PrintedCec.Frame frame(int dimension) {
    double reach = Math.sqrt(3.0 / dimension);
    double[][] matrix = new double[dimension][];
    Arrays.setAll(matrix, i -> random.doubles(dimension, -reach, reach).toArray());
    return new PrintedCec.Frame(
        random.doubles(dimension, -80, 80).toArray(),
        matrix,
        IntStream.range(0, dimension).toArray());
  }

  @Benchmark
  public double fast() {
    double sum = 0;
    for (Objective function : fast) {
      for (double[] point : points) {
        sum += function.value(point, noConstraints);
      }
    }
    return sum;
  }

  @Benchmark
  public double printed() {
    double sum = 0;
    for (ToDoubleFunction<double[]> function : printed) {
      for (double[] point : points) {
        sum += function.applyAsDouble(point);
      }
    }
    return sum;
  }
}
