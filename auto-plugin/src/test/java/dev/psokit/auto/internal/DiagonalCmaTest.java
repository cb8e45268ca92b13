package dev.psokit.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.numerics.internal.cmaes.Launch;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagonalCmaTest {
  private static final int DIMENSION = 40;

  /** The best value of one run that may use 1,000 evaluations per variable. */
  private static double minimum(ToDoubleFunction<double[]> function) {
    double[] mean = new double[DIMENSION];
    Arrays.fill(mean, 0.8);
    List<Double> values = new ArrayList<>();
    new DiagonalCma(new Launch(mean, 0.2, 15), RandomStream.seeded(1))
        .run(
            (samples, fitness) -> {
              for (int k = 0; k < samples.length; k++) {
                fitness[k] =
                    function.applyAsDouble(Arrays.stream(samples[k]).map(UnitCube::clip).toArray());
                values.add(fitness[k]);
              }
              return values.size() < 1_000 * DIMENSION;
            });
    return Collections.min(values);
  }

  private static double sum(IntToDoubleFunction term) {
    return IntStream.range(0, DIMENSION).mapToDouble(term).sum();
  }

  @Test
  void learnsScalesThatDifferAThousandfold() {
    assertThat(minimum(x -> sum(j -> Math.pow(1e6, j / 39.0) * Math.pow(x[j] - 0.05, 2))))
        .isLessThan(1e-12);
  }

  @Test
  void findsAnOptimumWithHalfItsCoordinatesOnABound() {
    assertThat(minimum(x -> sum(j -> j % 2 == 0 ? x[j] : Math.pow(x[j] - 0.3, 2))))
        .isLessThan(1e-7);
  }
}
