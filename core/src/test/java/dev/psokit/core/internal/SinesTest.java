package dev.psokit.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinesTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-3, 4, 600})
  void agreesWithTheLibrarysSine(double reach) {
    double[] values = new SplittableRandom(1).doubles(20_000, -reach, reach).toArray();
    double[] sines = new double[values.length];
    Sines.of(0.37, values, sines);
    for (int j = 0; j < values.length; j++) {
      double angle = 0.37 * values[j];
      double allowed = Math.min(2e-15, 2e-15 * Math.abs(angle)) + 4 * Math.ulp(angle);
      assertThat(sines[j]).isCloseTo(Math.sin(angle), within(allowed));
    }
  }
}
