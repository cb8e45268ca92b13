package dev.psokit.examples.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.AlgorithmContract;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.problems.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class ExponentialDeTest extends AlgorithmContract {
  @Override
  protected List<AlgorithmPlugin> algorithms() {
    return List.of(new ExponentialDe());
  }

  @Test
  void bothExamplesSolveAShiftedSphere() {
    DoubleProblem problem = Problems.create("sphere-shifted", 10, 1);
    assertThat(RunBaselines.clpso(problem).bestValue()).isLessThan(1e-8);
    assertThat(RunBaselines.exponentialDe(problem).bestValue()).isLessThan(1e-8);
  }
}
