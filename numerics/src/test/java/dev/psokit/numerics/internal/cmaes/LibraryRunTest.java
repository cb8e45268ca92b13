package dev.psokit.numerics.internal.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryRunTest {
  private static final Launch LAUNCH = new Launch(new double[] {0.9, 0.1, 0.5}, 0.3, 7);
  private static final int COMPARED = 40 * LAUNCH.population();

  private static double valley(double[] x) {
    return Math.pow(x[0] + x[1] - 1.2, 2) + 100 * Math.pow(x[1] - x[2], 2) + x[0];
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void judgesExactlyThePointsThatThePlainLibraryAsksFor(boolean diagonal) {
    List<double[]> judged = new ArrayList<>();
    Judge judge =
        (samples, fitness) -> {
          for (int k = 0; k < samples.length; k++) {
            double[] point = Arrays.stream(samples[k]).map(UnitCube::clip).toArray();
            judged.add(point);
            fitness[k] = valley(point);
          }
          return judged.size() < COMPARED;
        };
    new LibraryRun(LAUNCH, diagonal, RandomStream.seeded(3), judge).run();

    // The library's first question is the mean, which is no part of a generation.
    assertThat(judged).containsExactlyElementsOf(plainRun(diagonal).subList(1, COMPARED + 1));
  }

  @SuppressWarnings("serial") // The generator is never serialised.
  private static List<double[]> plainRun(boolean diagonal) {
    RandomStream stream = RandomStream.seeded(3);
    JDKRandomGenerator random =
        new JDKRandomGenerator() {
          @Override
          public synchronized double nextGaussian() {
            return stream.nextGaussian();
          }
        };
    List<double[]> asked = new ArrayList<>();
    new CMAESOptimizer(LAUNCH.generations(), 0, true, diagonal ? 1 : 0, 0, random, false, null)
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(
                point -> {
                  asked.add(point);
                  return valley(point);
                }),
            GoalType.MINIMIZE,
            new InitialGuess(LAUNCH.mean()),
            new SimpleBounds(new double[3], new double[] {1, 1, 1}),
            new CMAESOptimizer.Sigma(new double[] {0.3, 0.3, 0.3}),
            new CMAESOptimizer.PopulationSize(LAUNCH.population()));
    return asked;
  }

  @Test
  void passesOnAnExceptionThatTheLibraryWouldSwallow() {
    RuntimeException thrown = new TooManyEvaluationsException(1);
    Judge judge =
        (samples, fitness) -> {
          throw thrown;
        };

    assertThatThrownBy(new LibraryRun(LAUNCH, false, RandomStream.seeded(1), judge)::run)
        .isSameAs(thrown);
  }
}
