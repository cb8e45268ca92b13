package dev.psokit.examples.first;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.uma.jmetal.problem.singleobjective.Rastrigin;

class FirstRunTest {
  @Test
  void solvesOneOfJMetalsOwnProblems() {
    assertThat(FirstRun.solve(new Rastrigin(10)).objectives()[0]).isLessThan(1e-8);
  }
}
