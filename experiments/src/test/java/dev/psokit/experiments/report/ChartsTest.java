package dev.psokit.experiments.report;

import static dev.psokit.experiments.report.Scripts.inTurn;
import static dev.psokit.experiments.report.Scripts.on;
import static dev.psokit.experiments.report.Scripts.report;
import static dev.psokit.experiments.report.Scripts.visiting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.psokit.experiments.study.StudyBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers behind the charts. Errors are stored as exponents, with -999 for 0. */
class ChartsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void convergenceStartsWhenFeasibleAndEndsWithTheRun() throws IOException {
    StudyBuilder study = on(1).algorithm(visiting("a", Scripts.INFEASIBLE, 100, 1, 10, 1e-9, 5));
    JsonNode sample = chart(report(study, folder), "samples").get(0);
    assertThat(sample.get("median")).hasToString("[null,2.0,0.0,-999,-999]");
    assertThat(sample.get("end").asInt()).isEqualTo(6);
  }

  @Test
  void bandsAndBoxesSpanTheQuartiles() throws IOException {
    StudyBuilder study = on(1).runs(5).algorithm(inTurn("a", 10, 0, 100, 0.1, 1));
    JsonNode sample = chart(report(study, folder), "samples").get(0);
    assertThat(sample.get("lower")).hasToString("[-1.0]");
    assertThat(sample.get("upper")).hasToString("[1.0]");
    assertThat(sample.get("box")).hasToString("[-999,-1.0,0.0,1.0,2.0]");
  }

  @Test
  void theEcdfRisesWithEachTargetReached() throws IOException {
    StudyBuilder study = on(2).runs(2).algorithm(visiting("a", 101, 1, 1e-8));
    JsonNode shares = chart(report(study, folder), "curves").at("/0/shares");
    assertThat(JSON.convertValue(shares, double[].class))
        .containsExactly(new double[] {0, 11 / 51.0, 1}, within(1e-12));
  }

  /** On 8 problems the critical difference of 4 algorithms is 1.66. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"8; [[0,1],[1,2],[2,3]]", "2; [[0,3]]"})
  void barsJoinRanksThatDoNotDiffer(int problems, String bars) throws IOException {
    StudyBuilder study = on(problems).runs(1);
    IntStream.rangeClosed(1, 4).forEach(n -> study.algorithm(visiting("a" + n, n)));
    assertThat(chart(report(study, folder), "groups")).hasToString(bars);
  }

  private static JsonNode chart(WrittenReport report, String key) throws IOException {
    Matcher data =
        Pattern.compile("data-chart=\"([^\"]+)\"").matcher(Files.readString(report.page()));
    while (data.find()) {
      JsonNode chart = JSON.readTree(data.group(1).replace("&#34;", "\""));
      if (chart.has(key)) {
        return chart.get(key);
      }
    }
    throw new AssertionError("no chart has " + key);
  }
}
