package dev.psokit.baselines.internal.lshade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.problems.Problems;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LShadeTest {
  private static Optimizer.Builder on(String problem, int dimension) {
    return Optimizer.builder(new LShadePlugin(), Problems.create(problem, dimension, 1)).seed(1);
  }

  /** An independent implementation gave means of 1.9e-56, 1.6e-10 and 3.2e-15. */
  @ParameterizedTest
  @CsvSource({"sphere, 1e-45", "rastrigin, 1e-6", "ackley, 1e-13"})
  void solvesThirtyVariablesAsAnIndependentImplementationDoes(String problem, double most) {
    assertThat(on(problem, 30).maxEvaluations(200_000).solve().bestValue()).isLessThan(most);
  }

  @Test
  void shrinksFrom540MembersThrough272To4() {
    TreeMap<Long, Long> sizes = new TreeMap<>(Map.of(0L, 0L));
    on("sphere", 30)
        .maxEvaluations(100_000)
        .onProgress(
            now -> sizes.putIfAbsent(now.evaluations(), now.evaluations() - sizes.lastKey()))
        .solve();

    assertThat(sizes.higherEntry(0L).getValue()).isEqualTo(540);
    assertThat(sizes.higherEntry(50_000L).getValue()).isBetween(272L, 274L);
    assertThat(sizes.lowerEntry(100_000L).getValue()).isEqualTo(4);
  }

  @Test
  void refusesAPopulationThatWouldExhaustMemory() {
    assertThatThrownBy(on("sphere", 2_000)::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("36,000", "population-factor");
  }
}
