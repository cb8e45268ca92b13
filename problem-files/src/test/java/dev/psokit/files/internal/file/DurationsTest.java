package dev.psokit.files.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "60s, 60000",
    "60, 60000",
    "500 MS, 500",
    "1.5min, 90000",
    "2h, 7200000",
    "1e1s, 10000"
  })
  void readsANumberAndAUnit(String text, long millis) {
    assertThat(Durations.parse("timeout", text)).hasMillis(millis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1s", "soon", "1,5s", "1h30m", "1e99d"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Durations.parse("timeout", text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("timeout must be");
  }
}
