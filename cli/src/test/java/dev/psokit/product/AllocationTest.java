package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.problems.Problems;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
  private static long bytes(String algorithm, String problem, int evaluations) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Optimizer optimizer =
        Optimizer.builder(Algorithms.named(algorithm), Problems.create(problem, 10, 1))
            .maxEvaluations(evaluations)
            .seed(1)
            .build();
    long before = threads.getCurrentThreadAllocatedBytes();
    optimizer.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** The smallest object has 16 bytes, and the trace grows by a few thousand in all. */
  @ParameterizedTest
  @ValueSource(strings = {"eopso", "dmpsorh", "cbmpso", "eipso", "dmpso-perl"})
  void theArrayPathAllocatesNothingPerEvaluation(String algorithm) {
    for (String problem : List.of("sphere-shifted", "rotated-rastrigin-shifted")) {
      bytes(algorithm, problem, 5_000);
      assertThat(bytes(algorithm, problem, 205_000) - bytes(algorithm, problem, 5_000))
          .isLessThan(40_000);
    }
  }
}
