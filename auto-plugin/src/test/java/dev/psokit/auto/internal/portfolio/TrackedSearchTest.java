package dev.psokit.auto.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.auto.internal.Runs;
import dev.psokit.core.plugin.Search;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TrackedSearchTest {
  @Test
  void cutsWorkInTheMiddleOfABatchAndGoesOnFromItsBestPoint() {
    double[][] points = {{0.5}, {0.4}, {0.6}, {0.1}};
    long made =
        Runs.make(
                Runs.inCube(1, x -> x[0]),
                100,
                search -> {
                  search.until(3, () -> search.evaluateAll(points, 4, new double[4]));
                  assertThat(search.best()).containsExactly(0.4);
                  assertThat(search.evaluate(points[3])).isEqualTo(search.bestFitness());
                })
            .evaluations();

    assertThat(made).isEqualTo(4);
  }

  /** A default method that is not passed on would silently lose what the run knows. */
  @Test
  void passesOnEveryMethodOfASearch() {
    assertThat(Arrays.stream(TrackedSearch.class.getMethods()))
        .noneMatch(method -> method.getDeclaringClass() == Search.class);
  }
}
