package dev.psokit.problems.internal.cec;

import static dev.psokit.problems.ReferenceValues.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.internal.Seeds;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import dev.psokit.problems.Problems;
import dev.psokit.problems.ReferenceValues;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.suite.Benchmark;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class Cec2005Test {
  static IntStream numbers() {
    return IntStream.rangeClosed(1, 25);
  }

  /** The competition's values were made with the noise switched off. */
  @ParameterizedTest
  @MethodSource("numbers")
  void matchesTheCompetitionsTestData(int number) throws IOException {
    double[] data =
        ReferenceValues.numbers(
            ReferenceValues.resource(
                "cec2005CompetitionResources/testData/test_data_func" + number + ".txt"));
    Benchmark problem = (Benchmark) Problems.create("cec2005-f" + number, 50, 1);
    Landscape silenced = new Cec2005Functions(50).shape(number).function().silenced();
    Objective objective =
        problem.newObjective() instanceof NoisyObjective
            ? silenced.plus(problem.optimum().orElseThrow()).newKernel()
            : problem.newObjective();
    for (int i = 0; i < 10; i++) {
      double value = objective.value(Arrays.copyOfRange(data, 50 * i, 50 * i + 50), new double[0]);
      assertClose(problem.name() + " at point " + i, value, data[500 + i], 1e-10);
    }
    assertThat(problem.optimalPoint()).containsExactly(Arrays.copyOf(data, 50), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 17, 24, 25})
  void noiseRepeatsFromItsSeedAndIsFreshWithoutOne(int number) {
    ArrayProblem problem = Problems.create("cec2005-f" + number, 10, 1);
    double[] point = new double[10];
    NoisyObjective first = (NoisyObjective) problem.newObjective();
    NoisyObjective second = (NoisyObjective) problem.newObjective();
    second.value(point, new double[0]);
    first.seedNoise(7);
    second.seedNoise(7);
    assertThat(first.value(point, new double[0])).isEqualTo(second.value(point, new double[0]));
    assertThat(problem.value(point)).isNotEqualTo(problem.value(point));
  }

  @ParameterizedTest
  @CsvSource({"4, 2, 0.4", "17, 16, 0.2"})
  void noiseScalesTheErrorByAHalfNormalFactor(int noisy, int quiet, double strength) {
    ArrayProblem plain = Problems.create("cec2005-f" + quiet, 10, 1);
    double[] point = new double[10];
    double bias = plain.optimum().orElseThrow();
    double error = plain.value(point) - bias;
    NoisyObjective objective =
        (NoisyObjective) Problems.create("cec2005-f" + noisy, 10, 1).newObjective();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (int i = 0; i < 4000; i++) {
      objective.seedNoise(Seeds.mix(1, i));
      sizes.accept(((objective.value(point, new double[0]) - bias) / error - 1) / strength);
    }
    assertThat(sizes.getMin()).isNotNegative();
    assertThat(sizes.getAverage()).isCloseTo(Math.sqrt(2 / Math.PI), within(0.05));
  }

  @Test
  void refusesADimensionWithoutData() {
    assertThatThrownBy(() -> Problems.named("cec2005-f3").checkDimension(20))
        .hasMessage("the dimension of cec2005-f3 must be 2, 10, 30 or 50, not 20");
    assertThatThrownBy(() -> Problems.create("dmpsorh-f10", 101, 1))
        .hasMessageContainingAll("dmpsorh-f10 is cec2005-f1", "from 2 to 100, not 101");
    assertThat(Problems.create("cec2005-f12", 100, 1).value(new double[100])).isFinite();
  }
}
