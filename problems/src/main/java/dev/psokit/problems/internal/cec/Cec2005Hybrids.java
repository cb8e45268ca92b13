package dev.psokit.problems.internal.cec;

import static dev.psokit.problems.internal.cec.Basic.ACKLEY;
import static dev.psokit.problems.internal.cec.Basic.ELLIPTIC;
import static dev.psokit.problems.internal.cec.Basic.GRIEWANK;
import static dev.psokit.problems.internal.cec.Basic.GRIEWANK_ROSENBROCK;
import static dev.psokit.problems.internal.cec.Basic.NOISY_SPHERE;
import static dev.psokit.problems.internal.cec.Basic.NONCONTINUOUS_RASTRIGIN;
import static dev.psokit.problems.internal.cec.Basic.NONCONTINUOUS_SCAFFER;
import static dev.psokit.problems.internal.cec.Basic.RASTRIGIN;
import static dev.psokit.problems.internal.cec.Basic.SCAFFER;
import static dev.psokit.problems.internal.cec.Basic.SPHERE;
import static dev.psokit.problems.internal.cec.Basic.WEIERSTRASS;

import dev.psokit.problems.internal.cec.Cec2005Functions.Shape;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Transform;
import dev.psokit.problems.internal.function.Waves;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** CEC 2005's functions 15 to 25: four families of compositions and their variants. */
final class Cec2005Hybrids {
  /** A basic function with its stretch, lambda, and its reach, sigma. */
  private record Member(Basic basic, double stretch, double reach) {}

  private static final List<List<Member>> FAMILIES =
      List.of(
          List.of(
              new Member(RASTRIGIN, 1, 1),
              new Member(RASTRIGIN, 1, 1),
              new Member(WEIERSTRASS, 10, 1),
              new Member(WEIERSTRASS, 10, 1),
              new Member(GRIEWANK, 5.0 / 60, 1),
              new Member(GRIEWANK, 5.0 / 60, 1),
              new Member(ACKLEY, 5.0 / 32, 1),
              new Member(ACKLEY, 5.0 / 32, 1),
              new Member(SPHERE, 0.05, 1),
              new Member(SPHERE, 0.05, 1)),
          List.of(
              new Member(ACKLEY, 10.0 / 32, 1),
              new Member(ACKLEY, 5.0 / 32, 2),
              new Member(RASTRIGIN, 2, 1.5),
              new Member(RASTRIGIN, 1, 1.5),
              new Member(SPHERE, 0.1, 1),
              new Member(SPHERE, 0.05, 1),
              new Member(WEIERSTRASS, 20, 1.5),
              new Member(WEIERSTRASS, 10, 1.5),
              new Member(GRIEWANK, 10.0 / 60, 2),
              new Member(GRIEWANK, 5.0 / 60, 2)),
          List.of(
              new Member(SCAFFER, 0.25, 1),
              new Member(SCAFFER, 0.05, 1),
              new Member(RASTRIGIN, 5, 1),
              new Member(RASTRIGIN, 1, 1),
              new Member(GRIEWANK_ROSENBROCK, 5, 1),
              new Member(GRIEWANK_ROSENBROCK, 1, 2),
              new Member(WEIERSTRASS, 50, 2),
              new Member(WEIERSTRASS, 10, 2),
              new Member(GRIEWANK, 0.125, 2),
              new Member(GRIEWANK, 0.025, 2)),
          List.of(
              new Member(WEIERSTRASS, 10, 2),
              new Member(SCAFFER, 0.25, 2),
              new Member(GRIEWANK_ROSENBROCK, 1, 2),
              new Member(ACKLEY, 5.0 / 32, 2),
              new Member(RASTRIGIN, 1, 2),
              new Member(GRIEWANK, 0.05, 2),
              new Member(NONCONTINUOUS_SCAFFER, 0.1, 2),
              new Member(NONCONTINUOUS_RASTRIGIN, 1, 2),
              new Member(ELLIPTIC, 0.05, 2),
              new Member(NOISY_SPHERE, 0.05, 2)));
  private static final Member NARROW_BASIN = new Member(ACKLEY, 0.5 / 32, 0.1);

  private final int number;
  private final int dimension;
  private final int family;

  Cec2005Hybrids(int number, int dimension) {
    this.number = number;
    this.dimension = dimension;
    this.family = (number - 15) / 3 + 1;
  }

  Shape shape() {
    List<Composition.Part> parts = IntStream.range(0, 10).mapToObj(this::part).toList();
    double[] optimum = center(0);
    Noisy blend = noise -> new Composition(parts, noise);
    return switch (number) {
      case 17 -> new Shape(blend.disturbed(0.2), optimum);
      case 23 -> Shape.quiet(blend.silenced().after(dimension, steppedAbout(optimum)), optimum);
      default -> new Shape(blend, optimum);
    };
  }

  private Composition.Part part(int index) {
    Member member = number == 19 && index == 0 ? NARROW_BASIN : FAMILIES.get(family - 1).get(index);
    double[] factors = DoubleArrays.filled(dimension, 1 / member.stretch());
    String matrices = "hybrid_func" + family + (number == 22 ? "_HM" : "_M");
    Transform transform =
        number == 15
            ? Transform.scaling(factors)
            : Cec2005Data.matrix(matrices, index, dimension).scaledRows(factors);
    return Composition.Part.of(member.basic(), center(index), transform, member.reach());
  }

  private double[] center(int index) {
    if (family == 2 && index == 9) {
      return new double[dimension]; // A local minimum at the origin, as a trap.
    }
    double[] center = Cec2005Data.row("hybrid_func" + family, index, dimension);
    if (number == 20 && index == 0) {
      Arrays.setAll(center, j -> j % 2 == 1 ? 5 : center[j]);
    }
    return center;
  }

  /** Rounds each coordinate that is not within a half of the optimum's. */
  private static Transform steppedAbout(double[] optimum) {
    return (x, image) -> {
      for (int j = 0; j < image.length; j++) {
        image[j] = Math.abs(x[j] - optimum[j]) < 0.5 ? x[j] : Waves.nearestHalf(x[j]);
      }
    };
  }
}
