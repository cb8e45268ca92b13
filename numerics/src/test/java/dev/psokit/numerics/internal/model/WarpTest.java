package dev.psokit.numerics.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarpTest {
  private static final double[] VALUES = {-3, -1, 1, 5, 37};

  @Test
  void everyWarpRisesWithTheSlopeThatItStates() {
    List<Warp> warps = new ArrayList<>(Warp.forObjective(VALUES));
    warps.addAll(Warp.forInequality(VALUES));

    assertThat(warps).hasSize(21);
    for (Warp warp : warps) {
      for (double y : VALUES) {
        double[] ends = warp.apply(new double[] {y - 1e-6, y + 1e-6});
        assertThat(warp.slope().applyAsDouble(y))
            .isPositive()
            .isCloseTo((ends[1] - ends[0]) / 2e-6, within(1e-6));
      }
    }
  }

  @Test
  void theObjectivesUnitIsTheMediansDistanceFromTheLeast() {
    assertThat(Warp.forObjective(VALUES).get(0).apply(VALUES)).containsExactly(0, 0.5, 1, 2, 10);
  }

  @Test
  void whereMostValuesAreTheLeastTheUnitIsTheRange() {
    double[] values = {2, 2, 2, 6};

    assertThat(Warp.forObjective(values).get(0).apply(values)).containsExactly(0, 0, 0, 1);
  }

  @Test
  void anInequalityKeepsItsZero() {
    assertThat(Warp.forInequality(VALUES)).allMatch(warp -> warp.value().applyAsDouble(0) == 0);
  }
}
