package dev.psokit.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.experiments.Budget;
import dev.psokit.experiments.tune.Tuner;
import dev.psokit.experiments.tune.TuningResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@Tag("slow")
class SparkTuningTest {
  private static Tuner small() {
    return Tuner.of("eopso")
        .problems("rastrigin-shifted", "welded-beam")
        .dimensions(4)
        .parameters("inertia", "swarm-size")
        .budget(Budget.evaluations(300))
        .trials(80);
  }

  @Test
  void aTuningOnSparkIsTheOneOnThreads(@TempDir Path threads, @TempDir Path spark)
      throws IOException {
    TuningResult here = small().run(threads);
    TuningResult there = small().spark("local[2]").run(spark);

    assertThat(Files.readAllLines(spark.resolve("trials.jsonl")))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(threads.resolve("trials.jsonl")));
    assertThat(Files.mismatch(here.page(), there.page())).isEqualTo(-1);
  }
}
