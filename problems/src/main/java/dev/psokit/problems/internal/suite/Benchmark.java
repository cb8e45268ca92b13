package dev.psokit.problems.internal.suite;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Landscape;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;

/** A built-in function in its box, with what is known of its minimum. */
public final class Benchmark extends ArrayProblem {
  private static final long serialVersionUID = 1L;

  private final Landscape landscape;
  private final Minimum minimum;
  private final String data;

  /** The least value, a point that has it, and the largest error that counts as a success. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Minimum(double value, double[] point, double threshold) implements Serializable {}

  /**
   * A function with the same bounds on every axis.
   *
   * @param data what the function depends on besides its name and dimension
   */
  public Benchmark(
      String name, double lower, double upper, Landscape landscape, Minimum minimum, String data) {
    this(name, cube(minimum.point().length, lower, upper), landscape, minimum, data);
  }

  private Benchmark(
      String name, List<Variable> variables, Landscape landscape, Minimum minimum, String data) {
    super(name, variables, 0);
    this.landscape = landscape;
    this.minimum = minimum;
    this.data = data;
  }

  private static List<Variable> cube(int dimension, double lower, double upper) {
    return Variable.numbered(
        DoubleArrays.filled(dimension, lower), DoubleArrays.filled(dimension, upper));
  }

  Benchmark renamed(String name, double threshold) {
    Minimum same = new Minimum(minimum.value(), minimum.point(), threshold);
    return new Benchmark(name, variables(), landscape, same, data);
  }

  @Override
  public Objective newObjective() {
    return landscape.newKernel();
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(minimum.value());
  }

  @Override
  public OptionalDouble threshold() {
    return OptionalDouble.of(minimum.threshold());
  }

  /** A point at which the function has its minimum. */
  public double[] optimalPoint() {
    return minimum.point().clone();
  }

  @Override
  public String definition() {
    return name() + ", dimension " + numberOfVariables() + (data.isEmpty() ? "" : ", " + data);
  }
}
