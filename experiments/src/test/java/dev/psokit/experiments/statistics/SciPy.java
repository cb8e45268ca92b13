package dev.psokit.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** Reference values computed by SciPy; the file names the version and the calls. */
final class SciPy {
  private static final ObjectMapper JSON = new ObjectMapper();

  private SciPy() {}

  static JsonNode vectors() throws IOException {
    return JSON.readTree(SciPy.class.getResourceAsStream("scipy.json"));
  }

  static double[] numbers(JsonNode array) {
    return JSON.convertValue(array, double[].class);
  }

  static double[][] table(JsonNode rows) {
    return JSON.convertValue(rows, double[][].class);
  }

  static void assertMatches(double actual, JsonNode expected) {
    assertThat(actual).isCloseTo(expected.doubleValue(), withinPercentage(1e-7));
  }
}
