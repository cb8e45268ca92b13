package dev.psokit.problems.internal.bbob;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.bbob.Instance.Shape;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.suite.Benchmark;
import dev.psokit.problems.internal.suite.BuiltIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One of BBOB's functions, whose instances are those of the COCO platform. */
public final class BbobPlugin extends BuiltIn {
  static final double BOUND = 5;

  private static final List<String> TITLES =
      List.of(
          "Sphere",
          "Separable ellipsoid",
          "Separable Rastrigin",
          "Bueche-Rastrigin",
          "Linear slope",
          "Attractive sector",
          "Step ellipsoid",
          "Rosenbrock",
          "Rotated Rosenbrock",
          "Rotated ellipsoid",
          "Discus",
          "Bent cigar",
          "Sharp ridge",
          "Different powers",
          "Rotated Rastrigin",
          "Weierstrass",
          "Schaffer F7",
          "Ill-conditioned Schaffer F7",
          "Griewank-Rosenbrock",
          "Schwefel",
          "Gallagher's 101 peaks",
          "Gallagher's 21 peaks",
          "Katsuura",
          "Lunacek bi-Rastrigin");
  private static final Set<Integer> WITHOUT_MATRIX = Set.of(1, 2, 3, 4, 5, 8, 20);

  private final int number;

  private BbobPlugin(int number) {
    super(numbered("bbob", number));
    this.number = number;
  }

  public static List<ProblemPlugin> suite() {
    List<ProblemPlugin> suite = new ArrayList<>();
    for (int number = 1; number <= TITLES.size(); number++) {
      suite.add(new BbobPlugin(number));
    }
    return suite;
  }

  @Override
  public String summary() {
    return inBox(TITLES.get(number - 1), -BOUND, BOUND);
  }

  @Override
  public int defaultDimension() {
    return 10;
  }

  @Override
  public void checkDimension(int dimension) {
    checkRange(dimension, 2, !WITHOUT_MATRIX.contains(number));
  }

  @Override
  public boolean hasInstances() {
    return true;
  }

  @Override
  protected ArrayProblem make(int dimension, int instance) {
    Instance data = Instance.of(number, dimension, instance);
    Shape shape = shape(data);
    Benchmark.Minimum minimum =
        new Benchmark.Minimum(data.minimum(), shape.optimum(), USUAL_THRESHOLD);
    Landscape landscape = shape.landscape().plus(minimum.value());
    return new Benchmark(name(), -BOUND, BOUND, landscape, minimum, "instance " + instance);
  }

  private Shape shape(Instance data) {
    return switch (number) {
      case 1 -> Unimodal.sphere(data);
      case 2 -> Unimodal.ellipsoid(data);
      case 3 -> Multimodal.rastrigin(data);
      case 4 -> Multimodal.buecheRastrigin(data);
      case 5 -> Unimodal.linearSlope(data);
      case 6 -> Unimodal.attractiveSector(data);
      case 7 -> Unimodal.stepEllipsoid(data);
      case 8 -> Unimodal.rosenbrock(data);
      case 9 -> Unimodal.rotatedRosenbrock(data);
      case 10 -> Unimodal.rotatedEllipsoid(data);
      case 11 -> Unimodal.discus(data);
      case 12 -> Unimodal.bentCigar(data);
      case 13 -> Unimodal.sharpRidge(data);
      case 14 -> Unimodal.differentPowers(data);
      case 15 -> Multimodal.rotatedRastrigin(data);
      case 16 -> Multimodal.weierstrass(data);
      case 17 -> Multimodal.schaffer(data, 10);
      case 18 -> Multimodal.schaffer(data, 1000);
      case 19 -> Multimodal.griewankRosenbrock(data);
      case 20 -> Multimodal.schwefel(data);
      case 21 -> Gallagher.of(data, 101, 10, Math.sqrt(1000));
      case 22 -> Gallagher.of(data, 21, 9.8, 1000);
      case 23 -> Multimodal.katsuura(data);
      default -> Multimodal.lunacek(data);
    };
  }
}
