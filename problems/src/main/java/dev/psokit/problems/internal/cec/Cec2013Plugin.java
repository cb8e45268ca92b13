package dev.psokit.problems.internal.cec;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Schwefel;
import dev.psokit.problems.internal.function.Waves;
import dev.psokit.problems.internal.suite.Benchmark;
import dev.psokit.problems.internal.suite.BuiltIn;
import java.util.Optional;

/** Function 6, 10 or 15 of CEC 2013 (Liang, Qu, Suganthan and Hernandez-Diaz). */
public final class Cec2013Plugin extends BuiltIn {
  public static final Cec2013Plugin F6 = new Cec2013Plugin(6, "Rotated Rosenbrock", -900);
  public static final Cec2013Plugin F10 = new Cec2013Plugin(10, "Rotated Griewank", -500);
  public static final Cec2013Plugin F15 = new Cec2013Plugin(15, "Rotated Schwefel", 100);

  private static final double BOUND = 100;

  private final int number;
  private final String title;
  private final double bias;

  private Cec2013Plugin(int number, String title, double bias) {
    super(numbered("cec2013", number));
    this.number = number;
    this.title = title;
    this.bias = bias;
  }

  @Override
  public String summary() {
    return inBox(title, -BOUND, BOUND) + (hasInstances() ? "; generated data" : "; official data");
  }

  @Override
  public Optional<String> caveat() {
    return hasInstances()
        ? Optional.of(
            "The CEC 2013 shift and rotation are generated, not the official ones, so these results cannot be compared with published ones.")
        : Optional.empty();
  }

  @Override
  public void checkDimension(int dimension) {
    checkRange(dimension, 2, true);
    Cec2013Data.checkFiles(dimension);
  }

  @Override
  public boolean hasInstances() {
    return !Cec2013Data.FOLDER.isNamed();
  }

  @Override
  protected ArrayProblem make(int dimension, int instance) {
    Cec2013Data data = Cec2013Data.of(dimension, instance);
    Landscape rosenbrock = () -> Polynomials::rosenbrock;
    Landscape landscape =
        switch (number) {
          case 6 -> place(rosenbrock, data, 2.048 / BOUND, 1, 1);
          case 10 -> place(Waves.griewank(dimension), data, 600 / BOUND, 100, 0);
          default ->
              place(Schwefel.folded(dimension, Schwefel.EXACT), data, 10, 10, Schwefel.OPTIMUM);
        };
    Benchmark.Minimum minimum = new Benchmark.Minimum(bias, data.shift(), USUAL_THRESHOLD);
    return new Benchmark(name(), -BOUND, BOUND, landscape.plus(bias), minimum, data.label());
  }

  /** Folds the factor of the range and those of the axes into the rotation. */
  private static Landscape place(
      Landscape landscape, Cec2013Data data, double range, double condition, double optimum) {
    double[] axes = DoubleArrays.geometric(data.shift().length, Math.sqrt(condition));
    Matrix matrix = data.rotation().scaledRows(DoubleArrays.of(axes.length, i -> range * axes[i]));
    return landscape.moved(data.shift(), matrix, optimum);
  }
}
