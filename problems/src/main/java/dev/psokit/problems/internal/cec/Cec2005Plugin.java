package dev.psokit.problems.internal.cec;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.suite.Benchmark;
import dev.psokit.problems.internal.suite.BuiltIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One of the 25 functions of CEC 2005, on the competition's own data. */
public final class Cec2005Plugin extends BuiltIn {
  private record Entry(String title, double bias, double lower, double upper) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry("Shifted sphere", -450, -100, 100),
          new Entry("Shifted Schwefel 1.2", -450, -100, 100),
          new Entry("Shifted rotated elliptic", -450, -100, 100),
          new Entry("Shifted Schwefel 1.2 with noise", -450, -100, 100),
          new Entry("Schwefel 2.6, optimum on the bounds", -310, -100, 100),
          new Entry("Shifted Rosenbrock", 390, -100, 100),
          new Entry("Shifted rotated Griewank, unbounded in the competition", -180, -600, 600),
          new Entry("Shifted rotated Ackley, optimum on the bounds", -140, -32, 32),
          new Entry("Shifted Rastrigin", -330, -5, 5),
          new Entry("Shifted rotated Rastrigin", -330, -5, 5),
          new Entry("Shifted rotated Weierstrass", 90, -0.5, 0.5),
          new Entry("Schwefel 2.13", -460, -Math.PI, Math.PI),
          new Entry("Shifted expanded Griewank-Rosenbrock", -130, -3, 1),
          new Entry("Shifted rotated expanded Scaffer F6", -300, -100, 100),
          new Entry("Hybrid composition 1", 120, -5, 5),
          new Entry("Rotated hybrid composition 1", 120, -5, 5),
          new Entry("Rotated hybrid composition 1 with noise", 120, -5, 5),
          new Entry("Rotated hybrid composition 2", 10, -5, 5),
          new Entry("Rotated hybrid composition 2, narrow basin", 10, -5, 5),
          new Entry("Rotated hybrid composition 2, optimum on the bounds", 10, -5, 5),
          new Entry("Rotated hybrid composition 3", 360, -5, 5),
          new Entry("Rotated hybrid composition 3, ill-conditioned", 360, -5, 5),
          new Entry("Noncontinuous rotated hybrid composition 3", 360, -5, 5),
          new Entry("Rotated hybrid composition 4 with noise", 260, -5, 5),
          new Entry("As f24 here, but unbounded in the competition", 260, -5, 5));
  private static final Set<Integer> NOISY = Set.of(4, 17, 24, 25);
  private static final Set<Integer> UNBOUNDED = Set.of(7, 25);
  private static final Set<Integer> NOT_ROTATED = Set.of(1, 2, 4, 5, 6, 9, 12, 13, 15);
  private static final Set<Integer> MATRIX_SIZES = Set.of(2, 10, 30, 50);

  private final int number;
  private final Entry entry;

  /** The function with the given number, from 1 to 25. */
  public Cec2005Plugin(int number) {
    super(numbered("cec2005", number));
    this.number = number;
    this.entry = ENTRIES.get(number - 1);
  }

  public static List<ProblemPlugin> suite() {
    List<ProblemPlugin> suite = new ArrayList<>();
    for (int number = 1; number <= ENTRIES.size(); number++) {
      suite.add(new Cec2005Plugin(number));
    }
    return suite;
  }

  @Override
  public String summary() {
    return inBox(entry.title(), entry.lower(), entry.upper());
  }

  @Override
  public Optional<String> caveat() {
    return UNBOUNDED.contains(number)
        ? Optional.of(
            "CEC 2005 starts this search away from the optimum and sets no bounds; here it starts and stays in a box around the optimum, so the results differ from published ones.")
        : Optional.empty();
  }

  @Override
  public void checkDimension(int dimension) {
    if (NOT_ROTATED.contains(number)) {
      Limits.check("the dimension of " + name(), dimension, 2, Cec2005Data.ROW_LENGTH);
    } else if (!MATRIX_SIZES.contains(dimension)) {
      throw new InvalidInputException(
          "the dimension of " + name() + " must be 2, 10, 30 or 50, not " + dimension);
    }
  }

  @Override
  protected ArrayProblem make(int dimension, int instance) {
    Cec2005Functions.Shape shape = new Cec2005Functions(dimension).shape(number);
    Landscape landscape =
        NOISY.contains(number)
            ? shape.function().seedablePlus(entry.bias())
            : shape.function().silenced().plus(entry.bias());
    Benchmark.Minimum minimum =
        new Benchmark.Minimum(entry.bias(), shape.optimum(), USUAL_THRESHOLD);
    return new Benchmark(name(), entry.lower(), entry.upper(), landscape, minimum, "");
  }
}
