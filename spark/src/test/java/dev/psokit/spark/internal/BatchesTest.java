package dev.psokit.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchesTest {
  private final BatchCutter batches = new BatchCutter(100, run -> "pso on sphere");

  @Test
  void runsGoAloneUntilTheyAreKnownToBeShort() {
    assertThat(batches.take(2)).containsExactly(List.of(0), List.of(1));
    batches.timed(0, 0.3);
    assertThat(batches.take(2)).containsExactly(List.of(2, 3, 4), List.of(5, 6, 7));
    batches.timed(2, 60);
    assertThat(batches.take(2)).containsExactly(List.of(8), List.of(9));
  }

  @Test
  void everyRunIsTakenOnceAndTheLastBatchesAreSmall() {
    batches.timed(0, 0);
    List<List<Integer>> all = new ArrayList<>();
    for (List<List<Integer>> next = batches.take(3); !next.isEmpty(); next = batches.take(3)) {
      all.addAll(next);
    }

    assertThat(all.stream().flatMap(List::stream))
        .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
    assertThat(all.get(0)).hasSize(16);
    assertThat(all.get(all.size() - 1)).hasSize(1);
  }
}
