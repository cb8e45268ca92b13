package dev.psokit.numerics.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelSearchTest {
  private static final double[] NONE = {};

  /** The unit cube, with values so far apart; 0 for real ones. */
  private record Cube(int dimension, double spacing) implements Domain {
    @Override
    public double lower(int coordinate) {
      return 0;
    }

    @Override
    public double upper(int coordinate) {
      return 1;
    }

    @Override
    public double step(int coordinate, double value) {
      return spacing;
    }

    @Override
    public double[] round(double[] point) {
      return Arrays.stream(point)
          .map(x -> spacing == 0 ? x : spacing * Math.rint(x / spacing))
          .toArray();
    }
  }

  private static ModelSearch search(int dimension, double spacing, int inequalities) {
    return new ModelSearch(new Cube(dimension, spacing), inequalities, RandomStream.seeded(1));
  }

  private static double bowl(double[] x) {
    return Math.pow(x[0] - 0.3, 2) + 5 * Math.pow(x[0] + x[1] - 1, 2);
  }

  private static double least(ModelSearch search, ToDoubleFunction<double[]> function, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double[] point = search.propose().orElseThrow();
      double value = function.applyAsDouble(point);
      search.observe(point, value, value, NONE);
      least = Math.min(least, value);
    }
    return least;
  }

  @Test
  void itBeginsWithALatinHypercubeInsideTheBounds() {
    ModelSearch search = search(2, 0, 0);
    List<double[]> design = new ArrayList<>();

    while (search.designPointsLeft() > 0) {
      design.add(search.propose().orElseThrow());
    }

    assertThat(design.stream().map(x -> Math.floor((x[0] - 0.1) / 0.2)))
        .containsExactlyInAnyOrder(0.0, 1.0, 2.0, 3.0);
    assertThat(search.inFlight()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e100})
  void itSolvesABowlOfAnySizeInThirtyEvaluations(double size) {
    assertThat(least(search(2, 0, 0), x -> size * bowl(x), 30)).isLessThan(1e-6 * size);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e30, Double.MAX_VALUE})
  void aHugeNumberInPlaceOfAFailureDoesNotHideTheBowl(double penalty) {
    assertThat(least(search(2, 0, 0), x -> x[0] > 0.45 ? penalty : bowl(x), 40)).isLessThan(1e-6);
  }

  @Test
  void itStartsAfreshOnceItHasConverged() {
    ModelSearch search = search(2, 0, 0);

    least(search, ModelSearchTest::bowl, 10);
    assertThat(search.hasRestarted()).isFalse();
    least(search, ModelSearchTest::bowl, 70);
    assertThat(search.hasRestarted()).isTrue();
  }

  @Test
  void resultsFromElsewhereTakeThePlaceOfTheDesign() {
    ModelSearch search = search(2, 0, 0);
    RandomStream random = RandomStream.seeded(2);
    for (int i = 0; i < 30; i++) {
      double[] point = {random.nextDouble(), random.nextDouble()};
      search.observe(point, bowl(point), bowl(point), NONE);
    }

    assertThat(search.designPointsLeft()).isZero();
    assertThat(least(search, ModelSearchTest::bowl, 3)).isLessThan(1e-3);
  }

  @Test
  void itProposesNoPointOfAGridTwiceAndEndsWhenNoneIsLeft() {
    ModelSearch search = search(2, 0.5, 0);
    List<String> points = new ArrayList<>();

    for (Optional<double[]> next = search.propose(); next.isPresent(); next = search.propose()) {
      search.observe(next.get(), bowl(next.get()), bowl(next.get()), NONE);
      points.add(Arrays.toString(next.get()));
    }

    assertThat(points).hasSize(9).doesNotHaveDuplicates();
  }

  @Test
  void aPointThatBrokeARequirementIsNoEvaluationButAFailureIs() {
    ModelSearch search = search(2, 0, 1);

    search.observe(search.propose().orElseThrow(), 1e291, Double.NaN, new double[] {1});
    assertThat(search.evaluated()).isZero();
    search.observe(search.propose().orElseThrow(), 1e300, Double.NaN, new double[] {Double.NaN});
    assertThat(search.evaluated()).isOne();
  }
}
