package dev.psokit.problems.internal.competition;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.suite.Benchmark;
import dev.psokit.problems.internal.suite.BuiltIn;
import dev.psokit.problems.internal.suite.DataFolder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A function of CEC 2017 or CEC 2022, on the official data if the user names its folder. */
final class CompetitionPlugin extends BuiltIn {
  private static final double BOUND = 100;
  private static final int STEP = 10;

  private final Competition competition;
  private final int number;
  private final double bias;
  private final Recipe recipe;

  /** By dimension and folder, since every run of a study makes its problem. */
  private final Map<String, Made> official = new ConcurrentHashMap<>();

  /** A year's competition, and the dimensions of its official data. */
  record Competition(DataFolder folder, List<Integer> dimensions) {
    static Competition of(int year, Integer... dimensions) {
      String all = List.of(dimensions).toString();
      String text = all.substring(1, all.length() - 1).replaceFirst(", (\\d+)$", " and $1");
      return new Competition(new DataFolder(year, text), List.of(dimensions));
    }

    ProblemPlugin function(int number, double bias, Recipe recipe) {
      return new CompetitionPlugin(this, number, bias, recipe);
    }
  }

  private record Made(Landscape landscape, Benchmark.Minimum minimum, String label) {}

  private CompetitionPlugin(Competition competition, int number, double bias, Recipe recipe) {
    super(numbered("cec" + competition.folder().year(), number));
    this.competition = competition;
    this.number = number;
    this.bias = bias;
    this.recipe = recipe;
  }

  @Override
  public String summary() {
    return inBox(recipe.title(), -BOUND, BOUND)
        + (hasInstances() ? "; generated data" : "; official data");
  }

  @Override
  public Optional<String> caveat() {
    int year = competition.folder().year();
    return hasInstances()
        ? Optional.of(
            "The CEC "
                + year
                + " shifts and matrices are generated, not the official ones, so these results cannot be compared with published ones.")
        : Optional.empty();
  }

  @Override
  public int defaultDimension() {
    return STEP;
  }

  @Override
  public void checkDimension(int dimension) {
    if (hasInstances()) {
      if (dimension < STEP || dimension > Matrix.LARGEST || dimension % STEP != 0) {
        throw new InvalidInputException(
            "the dimension of " + name() + " must be 10, 20, ..., 1,000, not " + dimension);
      }
    } else if (competition.dimensions().contains(dimension)) {
      official(dimension);
    } else {
      throw new InvalidInputException(
          "the official data of %s has the dimensions %s, not %s"
              .formatted(name(), competition.folder().dimensions(), dimension));
    }
  }

  @Override
  public boolean hasInstances() {
    return !competition.folder().isNamed();
  }

  @Override
  protected ArrayProblem make(int dimension, int instance) {
    Made made =
        hasInstances() ? from(new GeneratedData(name(), dimension, instance)) : official(dimension);
    return new Benchmark(name(), -BOUND, BOUND, made.landscape(), made.minimum(), made.label());
  }

  private Made official(int dimension) {
    DataFolder folder = competition.folder();
    return official.computeIfAbsent(
        dimension + " " + folder.path(),
        unused -> from(new OfficialData(folder, number, dimension, recipe.components())));
  }

  private Made from(SuiteData data) {
    Landscape landscape = recipe.landscape(data, 0).plus(bias);
    Benchmark.Minimum minimum = new Benchmark.Minimum(bias, recipe.optimum(data), USUAL_THRESHOLD);
    return new Made(landscape, minimum, data.label());
  }
}
