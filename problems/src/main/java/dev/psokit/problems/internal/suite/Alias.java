package dev.psokit.problems.internal.suite;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import java.util.Optional;

/** A shifted function of one suite, under the name and threshold that another gives it. */
public final class Alias extends BuiltIn {
  private final ProblemPlugin original;
  private final double threshold;

  /** An alias of a plug-in whose problems are {@link Benchmark}s. */
  public Alias(String name, ProblemPlugin original, double threshold) {
    super(name);
    this.original = original;
    this.threshold = threshold;
  }

  @Override
  public String summary() {
    return original.name() + ": " + original.summary();
  }

  @Override
  public Optional<String> caveat() {
    return original.caveat();
  }

  @Override
  public void checkDimension(int dimension) {
    try {
      original.checkDimension(dimension);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          name() + " is " + original.name() + ", and " + e.getMessage(), e);
    }
  }

  @Override
  public boolean hasInstances() {
    return original.hasInstances();
  }

  @Override
  protected ArrayProblem make(int dimension, int instance) {
    return ((Benchmark) original.create(dimension, instance)).renamed(name(), threshold);
  }
}
