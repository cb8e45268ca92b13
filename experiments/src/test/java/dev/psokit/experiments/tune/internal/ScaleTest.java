package dev.psokit.experiments.tune.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.plugin.Domain.Interval;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void wholeNumbersHaveEqualStretches() {
    Scale scale = new Scale(new Interval(-1, 2, true, false));
    assertThat(DoubleStream.of(0, 0.24, 0.26, 0.74, 0.76, 1).mapToObj(scale::value))
        .containsExactly("-1", "-1", "0", "1", "2", "2");
    assertThat(scale.position("2")).isEqualTo(0.875);
  }

  @Test
  void aLogScaleHasTheGeometricMeanInItsMiddle() {
    Scale scale = new Scale(new Interval(1e-6, 10, false, true));
    assertThat(scale.value(0.5)).isEqualTo("0.003162");
    assertThat(scale.position("1e-6")).isZero();
    assertThat(scale.position("1")).isCloseTo(6 / 7.0, within(1e-12));
    assertThat(scale.position("0")).isNegative();
  }

  @Test
  void roundingNeitherMergesANarrowRangeNorLeavesOne() {
    assertThat(new Scale(new Interval(1000, 1000.5, false, false)).value(1 / 3.0))
        .isEqualTo("1000.1667");
    assertThat(new Scale(new Interval(0, 2 / 3.0, false, false)).value(1))
        .isEqualTo(Double.toString(2 / 3.0));
  }
}
