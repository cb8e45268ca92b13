package dev.psokit.eopso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class EopsoTest {
  private static Eopso.Builder builder() {
    return Eopso.builder(Problems.create("rastrigin-shifted", 8, 1))
        .maxIterations(60)
        .seed(1)
        .onNotice(notice -> {});
  }

  @Test
  void noMutationSucceedsOnAPlateau() {
    DoubleProblem flat = FunctionProblem.minimize(x -> 1, new double[] {0}, new double[] {1});
    Outcome outcome = Eopso.builder(flat).maxIterations(5).seed(1).onNotice(notice -> {}).solve();
    assertThat(outcome.counters()).containsEntry(Counter.SUCCESSFUL_MUTATIONS, 0L);
  }

  @Test
  void theDiversityIsThatOfTheParticlesAlone() {
    List<Double> diversities = new ArrayList<>();
    // No particle moves, and only the mutation tries new points.
    builder()
        .jumpingRate(0)
        .velocityLimit(0)
        .onProgress(now -> diversities.add(now.diversity()))
        .solve();
    assertThat(diversities).hasSizeGreaterThan(1).containsOnly(diversities.get(0));
  }
}
