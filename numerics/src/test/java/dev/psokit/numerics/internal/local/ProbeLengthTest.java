package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbeLengthTest {
  @ParameterizedTest
  @CsvSource({
    "103.993, 6",
    "-1.25e-200, 3",
    "1200000, 2",
    "0, 1",
    "3.141592654, 10",
    "3.141592653589793, 11",
    "3.1415927410125732, 7"
  })
  void countsPrintedDigitsAndKnowsAFloat(double value, int digits) {
    assertThat(ProbeLength.digits(value)).isEqualTo(digits);
  }
}
