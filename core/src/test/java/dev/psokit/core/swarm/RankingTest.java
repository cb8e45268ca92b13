package dev.psokit.core.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class RankingTest {
  @Property(seed = "1", tries = 300)
  void sortsAsAStableSortDoes(
      @ForAll @Size(max = 200) List<@IntRange(min = -20, max = 20) Integer> list) {
    double[] values = list.stream().mapToDouble(value -> value).toArray();
    int[] expected =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    assertThat(new Ranking(values.length).sort(values, values.length)).isEqualTo(expected);
  }
}
