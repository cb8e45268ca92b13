package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankAgreementTest {
  /** For normal values with the correlation r, Spearman's is 6/π asin(r/2). */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.5, 0.786", "1, 0.483"})
  void isOnAverageSpearmansCorrelation(double noise, double expected) {
    RandomStream random = RandomStream.seeded(1);
    RankAgreement agreement = new RankAgreement();
    double[] truth = new double[100];
    double[] first = new double[100];
    double[] second = new double[10];
    double sum = 0;
    for (int generation = 0; generation < 1000; generation++) {
      Arrays.setAll(truth, k -> random.nextGaussian());
      Arrays.setAll(first, k -> truth[k] + noise * random.nextGaussian());
      Arrays.setAll(second, k -> truth[k] + noise * random.nextGaussian());
      agreement.add(first, second);
      sum += agreement.value();
    }

    assertThat(sum / 1000).isCloseTo(expected, within(0.03));
  }
}
