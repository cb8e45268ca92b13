package dev.psokit.numerics.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogNormalTest {
  /** The expected values are from mpmath, with 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "2.0, -0.023012909329, 0.055247862679, 0.697383545788, 0.486559318785",
    "0.0, -0.69314718056, 0.797884560803, -0.918938533205, 1.25331413732",
    "-3.0, -6.60772622151, 3.28309865493, -7.8696860596, 3.53233751763",
    "-19.9, -201.917167707, 19.9500006143, -204.912887695, 19.9997542822",
    "-20.1, -205.927118402, 20.1495079501, -208.932740417, 20.1987761245",
    "-1000.0, -500007.826695, 1000.001, -500014.734452, 1000.00199999",
  })
  void itIsRightOnBothSidesOfTheTailsBeginning(
      double z,
      double probability,
      double probabilitySlope,
      double improvement,
      double improvementSlope) {
    assertThat(LogNormal.probability(z).value()).isCloseTo(probability, within(1e-6));
    assertThat(LogNormal.probability(z).slope()).isCloseTo(probabilitySlope, within(1e-5));
    assertThat(LogNormal.improvement(z).value()).isCloseTo(improvement, within(1e-6));
    assertThat(LogNormal.improvement(z).slope()).isCloseTo(improvementSlope, within(1e-5));
  }
}
