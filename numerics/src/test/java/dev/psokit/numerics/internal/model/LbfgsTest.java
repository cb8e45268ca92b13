package dev.psokit.numerics.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LbfgsTest {
  private int calls;

  /** Rosenbrock's function, so steep that the least gain of use is a small one. */
  private double valley(double[] x, double[] gradient) {
    calls++;
    double bend = x[1] - x[0] * x[0];
    gradient[0] = 1e4 * (-400 * x[0] * bend - 2 * (1 - x[0]));
    gradient[1] = 1e4 * 200 * bend;
    return 1e4 * (100 * bend * bend + (1 - x[0]) * (1 - x[0]));
  }

  private double[] minimise(double upper, int mostCalls) {
    return new Lbfgs(new double[] {-2, -2}, new double[] {upper, 2}, vector -> vector)
        .minimise(this::valley, new double[] {-1.2, 1}, 0.1, mostCalls);
  }

  @Test
  void itFollowsACurvedValley() {
    assertThat(minimise(2, 100)).containsExactly(new double[] {1, 1}, within(1e-3));
  }

  @Test
  void itEndsOnABoundWithTheOtherVariableAtItsBest() {
    assertThat(minimise(0.5, 100)).containsExactly(new double[] {0.5, 0.25}, within(1e-4));
  }

  @Test
  void itKeepsToItsCalls() {
    minimise(2, 7);

    assertThat(calls).isEqualTo(7);
  }
}
