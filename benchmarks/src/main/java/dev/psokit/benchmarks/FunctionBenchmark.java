package dev.psokit.benchmarks;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.problems.Problems;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One function at D = 30, in its fast and its printed form, at points uniform in its box. */
@State(Scope.Thread)
@OperationsPerInvocation(FunctionBenchmark.POINTS)
public class FunctionBenchmark {
  static final int POINTS = 256;

  @Param({
    "weierstrass",
    "rastrigin",
    "ackley",
    "griewank",
    "rotated-weierstrass",
    "rotated-rastrigin",
    "rotated-ackley",
    "rotated-griewank"
  })
  public String function = "";

  private final double[][] points = new double[POINTS][];
  private final double[] noConstraints = {};
  private Objective fast = (point, constraints) -> Double.NaN;
  private ToDoubleFunction<double[]> printed = point -> Double.NaN;

  @Setup
  public void setUp() {
    int dimension = OptimizerBenchmark.DIMENSION;
    ArrayProblem problem = Problems.create(function, dimension, 1);
    Variable axis = problem.variables().get(0);
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(points, i -> random.doubles(dimension, axis.lower(), axis.upper()).toArray());
    fast = problem.newObjective();
    printed = PrintedFormulas.named(function, dimension);
  }

  @Benchmark
  public double fast() {
    double sum = 0;
    for (double[] point : points) {
      sum += fast.value(point, noConstraints);
    }
    return sum;
  }

  @Benchmark
  public double printed() {
    double sum = 0;
    for (double[] point : points) {
      sum += printed.applyAsDouble(point);
    }
    return sum;
  }
}
