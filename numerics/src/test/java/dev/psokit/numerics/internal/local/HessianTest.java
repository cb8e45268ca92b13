package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HessianTest {
  private static double[] solve(Hessian hessian, double... vector) {
    return hessian.backward(hessian.forward(vector));
  }

  @Test
  void satisfiesTheSecantEquationAfterAnUpdate() {
    double[] move = {1, 2};
    double[] change = {3, 1};

    assertThat(solve(Hessian.multiple(1, 2).updated(move, change).orElseThrow(), change))
        .containsExactly(move, within(1e-14));
  }

  @Test
  void keepsAFifthOfItsCurvatureWhereTheFunctionIsConcave() {
    Hessian updated =
        Hessian.multiple(10, 2).updated(new double[] {1, 0}, new double[] {-7, 0}).orElseThrow();

    assertThat(solve(updated, 2, 10)).containsExactly(new double[] {1, 1}, within(1e-14));
  }

  @Test
  void acceptsTinyMatricesButNeitherIndefiniteOnesNorNan() {
    assertThat(Hessian.of(Hessian.diagonal(1e-30, 2))).isPresent();
    assertThat(Hessian.of(new double[][] {{1, 2}, {2, 1}})).isEmpty();
    assertThat(Hessian.of(Hessian.diagonal(Double.NaN, 2))).isEmpty();
  }
}
