package dev.psokit.numerics.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianProcessTest {
  private static final double[][] PAIR = {{0}, {1}};

  /** At the distance 1 / √5, t is 1 and the correlation is 7 / 3e. */
  private static final Metric UNIT_DECAY = new Metric(new double[][] {{1 / Math.sqrt(5)}}, -40);

  private static final double CORRELATION = 7 / (3 * Math.E);

  private final RandomStream random = RandomStream.seeded(1);

  private static GaussianProcess throughPair() {
    return GaussianProcess.of(new Kernel(UNIT_DECAY, PAIR, new Work()), new double[] {1, 5});
  }

  private GaussianProcess through(ToDoubleFunction<double[]> function, int count) {
    double[][] points = new double[count][3];
    for (double[] point : points) {
      Arrays.setAll(point, j -> random.nextDouble(-1, 1));
    }
    Metric metric = new Metric(new double[][] {{1, 0, 0}, {0.3, 0.7, 0}, {-0.4, 0.2, 1.5}}, -6);
    return GaussianProcess.of(
        new Kernel(metric, points, new Work()),
        Arrays.stream(points).mapToDouble(function).toArray());
  }

  private static double waves(double[] x) {
    return Math.sin(2 * x[0] + x[1]) + x[2] * x[2];
  }

  private static void assertGradient(Lbfgs.Function function, double[] point) {
    double[] gradient = new double[point.length];
    function.at(point, gradient);
    double step = 1e-6;
    for (int j = 0; j < point.length; j++) {
      double[] above = point.clone();
      double[] below = point.clone();
      above[j] += step;
      below[j] -= step;
      double[] unused = new double[point.length];
      double slope = (function.at(above, unused) - function.at(below, unused)) / (2 * step);
      assertThat(gradient[j]).isNotZero().isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
    }
  }

  @Test
  void twoPointsGiveTheMeanVarianceAndLikelihoodWorkedByHand() {
    GaussianProcess process = throughPair();
    double variance = 4 / (1 - CORRELATION);

    assertThat(process.mean()).isCloseTo(3, within(1e-12));
    assertThat(process.variance()).isCloseTo(variance, within(1e-10));
    assertThat(process.misfit())
        .isCloseTo(Math.log(variance) + Math.log(1 - CORRELATION * CORRELATION) / 2, within(1e-12));
  }

  @Test
  void itPredictsAKnownValueExactlyAndTheMiddleAsWorkedByHand() {
    GaussianProcess process = throughPair();
    double half = (1 + 0.5 + 0.25 / 3) * Math.exp(-0.5);

    assertThat(process.at(PAIR[1]).mean()).isCloseTo(5, within(1e-12));
    assertThat(process.at(PAIR[1]).variance()).isCloseTo(0, within(1e-12));
    assertThat(process.at(new double[] {0.5}).variance())
        .isCloseTo(process.variance() * (1 - 2 * half * half / (1 + CORRELATION)), within(1e-10));
  }

  @Test
  void aPointInFlightRemovesTheVarianceThereAndKeepsTheMean() {
    double[] point = {0.3};
    Prediction before = throughPair().at(point);

    Prediction after = throughPair().expecting(new double[][] {point}).at(point);

    assertThat(after.mean()).isEqualTo(before.mean());
    assertThat(after.variance()).isLessThan(1e-9 * before.variance());
  }

  @Test
  void equalPointsRaiseTheNuggetUntilTheMatrixCanBeFactorised() {
    Kernel kernel = new Kernel(UNIT_DECAY, new double[][] {{0}, {0}, {1}}, new Work());

    assertThat(kernel.metric().logNugget()).isBetween(-38.0, -30.0);
    assertThat(kernel.logDeterminant()).isFinite();
  }

  @Test
  void theFitsGradientAgreesWithFiniteDifferences() {
    assertGradient(
        new MetricFit(through(GaussianProcessTest::waves, 15), new MetricPrior(0.8, 15)),
        new double[] {0.1, -0.2, 0.3, 0.15, -0.1, -0.25, 0.2});
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void theAcquisitionsGradientAgreesWithFiniteDifferences(double blur) {
    Acquisition acquisition =
        Acquisition.of(
            through(GaussianProcessTest::waves, 15),
            List.of(through(x -> x[0] - x[1] * x[2], 12)),
            new double[][] {{-0.2, 0.1, 0.3}});

    assertGradient(acquisition.blurred(blur), new double[] {0.2, -0.5, 0.1});
  }

  @Test
  void aFitLearnsTheOneDirectionThatMatters() {
    GaussianProcess ridge = through(x -> Math.sin(2 * (x[0] + x[1])), 40);

    Metric metric = MetricFit.improve(ridge, new MetricPrior(1, 40), 40, random).kernel().metric();

    double across = Vectors.length(metric.times(new double[] {1, 1, 0}));
    assertThat(Vectors.length(metric.times(new double[] {1, -1, 0}))).isLessThan(across / 5);
    assertThat(Vectors.length(metric.times(new double[] {0, 0, 1}))).isLessThan(across / 5);
  }
}
