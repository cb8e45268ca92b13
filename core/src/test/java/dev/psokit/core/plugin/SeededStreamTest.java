package dev.psokit.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SeededStreamTest {
  @Test
  void bulkDrawsAreUniformAndUncorrelated() {
    double[] first = new double[200_000];
    double[] second = new double[first.length];
    RandomStream.seeded(1).fill(first, second);
    for (double[] draws : List.of(first, second)) {
      assertThat(Arrays.stream(draws).allMatch(u -> u >= 0 && u < 1)).isTrue();
      assertThat(Arrays.stream(draws).average().orElseThrow()).isCloseTo(0.5, within(0.004));
      assertThat(Arrays.stream(draws).map(u -> u * u).average().orElseThrow())
          .isCloseTo(1 / 3.0, within(0.004));
    }
    assertThat(
            IntStream.range(0, first.length)
                .mapToDouble(j -> first[j] * second[j])
                .average()
                .orElseThrow())
        .isCloseTo(0.25, within(0.003));
  }

  @Test
  void neighbouringSeedsStartFarApart() {
    double mean =
        LongStream.range(0, 2000)
            .mapToDouble(seed -> RandomStream.seeded(seed).nextDouble())
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(0.5, within(0.03));
  }

  @Test
  void samplingGivesEveryItemOfTheRangeTheSameChance() {
    RandomStream random = RandomStream.seeded(2);
    int[] firsts = new int[6];
    for (int i = 0; i < 8000; i++) {
      int[] items = {0, 1, 2, 3, 4, 5};
      random.sample(items, 1, 5, 2);
      firsts[items[2]]++;
    }
    assertThat(firsts[0] + firsts[5]).isZero();
    assertThat(Arrays.stream(firsts, 1, 5)).allMatch(count -> Math.abs(count - 2000) < 200);
  }
}
