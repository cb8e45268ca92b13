package dev.psokit.problems.internal.competition;

import static dev.psokit.problems.ReferenceValues.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import dev.psokit.problems.ReferenceValues;
import dev.psokit.problems.ReferenceValues.Row;
import dev.psokit.problems.internal.suite.Benchmark;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompetitionTest {
  @TempDir Path folder;

  @BeforeEach
  void ignoreTheEnvironment() {
    use("cec2017", "");
    use("cec2022", "");
  }

  @AfterEach
  void forgetTheFolders() {
    System.clearProperty("psokit.cec2017.data");
    System.clearProperty("psokit.cec2022.data");
  }

  private static void use(String suite, Object data) {
    System.setProperty("psokit." + suite + ".data", data.toString());
  }

  private static String official(String file) throws IOException {
    return Files.readString(ReferenceValues.shared("data/cec2017/" + file));
  }

  private static void assertRefused(String problem, int dimension, String message) {
    assertThatThrownBy(() -> Problems.named(problem).checkDimension(dimension))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"cec2017, 550", "cec2022, 230"})
  void matchesTheOrganisersProgramOnTheOfficialData(String suite, int count) throws IOException {
    use(suite, ReferenceValues.shared("data/" + suite));
    List<Row> rows =
        ReferenceValues.rows(Files.readString(ReferenceValues.shared("vectors/" + suite + ".csv")));
    assertThat(rows).hasSize(count);
    for (Row row : rows) {
      Benchmark problem =
          (Benchmark) Problems.create(suite + "-f" + row.keys()[0], row.keys()[1], 1);
      String what = problem.definition();
      assertThat(what).contains("official data, checksum");
      assertClose(what, problem.value(row.point()), row.value(), 1e-9);
      assertClose(
          what, problem.value(problem.optimalPoint()), problem.optimum().orElseThrow(), 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource({"cec2017, 29, 2017", "cec2022, 12, 2022"})
  void labelsGeneratedData(String suite, int size, String year) {
    assertThat(Problems.expand(suite)).hasSize(size);
    for (ProblemPlugin plugin : Problems.expand(suite)) {
      assertThat(plugin.summary()).endsWith("generated data");
      assertThat(plugin.caveat().orElseThrow()).contains(year, "not the official");
      assertThat(Problems.create(plugin.name(), 20, 3).definition())
          .endsWith("generated data, instance 3");
    }
    use(suite, folder);
    ProblemPlugin first = Problems.named(suite + "-f1");
    assertThat(first.summary()).endsWith("official data");
    assertThat(first.caveat()).isEmpty();
    assertThat(first.hasInstances()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"cec2017-f11, 0", "cec2017-f14, 6", "cec2017-f20, 6", "cec2022-f7, 6"})
  void aFifthOfTheVariablesIsIdleWhereSchafferReadsTheWrongGroup(String name, int idle) {
    ArrayProblem problem = Problems.create(name, 30, 1);
    double atOrigin = problem.value(new double[30]);
    assertThat(
            IntStream.range(0, 30)
                .mapToObj(j -> IntStream.range(0, 30).mapToDouble(i -> i == j ? 7 : 0).toArray())
                .filter(x -> problem.value(x) == atOrigin))
        .hasSize(idle);
  }

  /** Stored studies depend on the generated functions. Each counts alike in this sum. */
  @ParameterizedTest
  @CsvSource({"cec2017, 378.38713776807975", "cec2022, 136.18216854468324"})
  void anInstanceStaysTheSameFunctionFromReleaseToRelease(String suite, double sum) {
    double logarithms =
        Problems.expand(suite).stream()
            .map(plugin -> Problems.create(plugin.name(), 10, 2))
            .mapToDouble(problem -> Math.log(problem.value(3, -1, 4, -1, 5, -9, 26, -53, 58, -97)))
            .sum();
    assertClose(suite, logarithms, sum, 1e-12);
  }

  @Test
  void refusesADimensionThatTheDataCannotHave() {
    assertRefused("cec2017-f1", 15, "must be 10, 20, ..., 1,000, not 15");
    use("cec2017", folder);
    assertRefused("cec2017-f1", 20, "has the dimensions 10, 30, 50 and 100, not 20");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 100, holds other numbers than the official file",
    "1, 99, holds fewer than 100 numbers",
    "<html>, 100, holds text that is not a number"
  })
  void refusesFilesThatAreNotTheOfficialOnes(String word, int count, String message)
      throws IOException {
    use("cec2017", folder);
    assertRefused("cec2017-f6", 10, "shift_data_6.txt; name the folder of the official CEC 2017");
    Files.writeString(folder.resolve("shift_data_6.txt"), (word + " ").repeat(count));
    assertRefused("cec2017-f6", 10, "shift_data_6.txt " + message);
  }

  @ParameterizedTest
  @CsvSource({"cec2017, cec2022", "cec2022, cec2017"})
  void refusesTheFolderOfTheOtherYear(String suite, String other) {
    use(suite, ReferenceValues.shared("data/" + other));
    for (ProblemPlugin plugin : Problems.expand(suite)) {
      assertRefused(plugin.name(), 10, "name the folder of the official CEC " + suite.substring(3));
    }
  }

  @Test
  void knowsTheOfficialNumbersInAnyLayoutAndNoticesOneChangedDigit() throws IOException {
    use("cec2017", ReferenceValues.shared("data/cec2017"));
    String definition = Problems.create("cec2017-f1", 10, 1).definition();
    double[] matrix = ReferenceValues.numbers(official("M_1_D10.txt"));
    Files.writeString(folder.resolve("shift_data_1.txt"), "\ufeff" + official("shift_data_1.txt"));
    use("cec2017", folder);
    matrix[99] += 1e-12;
    write("M_1_D10.txt", matrix);
    assertRefused("cec2017-f1", 10, "M_1_D10.txt holds other numbers");
    write("M_1_D10.txt", ReferenceValues.numbers(official("M_1_D10.txt")));
    assertThat(Problems.create("cec2017-f1", 10, 1).definition()).isEqualTo(definition);
  }

  @ParameterizedTest
  @CsvSource({"50", "100"})
  void refusesAMatrixThatIsNotTheOfficialOneInTheLargeDimensions(int dimension) throws IOException {
    Files.writeString(folder.resolve("shift_data_5.txt"), official("shift_data_5.txt"));
    String name = "M_5_D" + dimension + ".txt";
    write(
        name,
        IntStream.range(0, dimension * dimension)
            .mapToDouble(k -> k % (dimension + 1) == 0 ? 1 : 0)
            .toArray());
    use("cec2017", folder);
    assertRefused("cec2017-f5", dimension, name + " holds other numbers");
  }

  @Test
  void everyFileOfTenVariablesHasAChecksumInTheOtherDimensionsToo() throws IOException {
    Properties checksums = new Properties();
    try (InputStream in = OfficialData.class.getResourceAsStream("checksums.properties")) {
      checksums.load(in);
    }
    assertThat(checksums.stringPropertyNames())
        .filteredOn(name -> name.matches("2017/.*_D10.txt"))
        .hasSize(40)
        .allSatisfy(
            name ->
                assertThat(checksums)
                    .containsKeys(
                        name.replace("D10", "D30"),
                        name.replace("D10", "D50"),
                        name.replace("D10", "D100")));
  }

  @Test
  void theWithdrawnFunctionIsRefusedWithTheOtherNumbering() {
    assertRefused("CEC2017_F2", 10, "withdrew F2; where the functions are numbered from 1 to 29");
  }

  private void write(String file, double[] numbers) throws IOException {
    Files.writeString(
        folder.resolve(file),
        Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining("\n")));
  }
}
