package dev.psokit.problems.internal.cec;

import static dev.psokit.problems.ReferenceValues.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import dev.psokit.problems.ReferenceValues;
import dev.psokit.problems.ReferenceValues.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cec2013Test {
  @TempDir Path folder;

  @BeforeEach
  void ignoreTheEnvironment() {
    System.setProperty("psokit.cec2013.data", "");
  }

  @AfterEach
  void forgetTheFolder() {
    System.clearProperty("psokit.cec2013.data");
  }

  private void useFiles(String shifts, String matrix) throws IOException {
    Files.writeString(folder.resolve("shift_data.txt"), shifts);
    Files.writeString(folder.resolve("M_D2.txt"), matrix);
    System.setProperty("psokit.cec2013.data", folder.toString());
  }

  @Test
  void matchesTheOrganisersProgramOnTheOfficialData() throws IOException {
    System.setProperty("psokit.cec2013.data", ReferenceValues.shared("data/cec2013").toString());
    List<Row> rows =
        ReferenceValues.rows(Files.readString(ReferenceValues.shared("vectors/cec2013.csv")));
    assertThat(rows).hasSize(72);
    for (Row row : rows) {
      ArrayProblem problem = Problems.create("cec2013-f" + row.keys()[0], row.keys()[1], 1);
      assertClose(problem.definition(), problem.value(row.point()), row.value(), 1e-10);
    }
  }

  @Test
  void shiftsThenScalesThenRotatesThenStretches() throws IOException {
    useFiles("  1.0e+001\r\n -2.0e+001 30\r\n", " 0 1 -1\r\n 0 9 9");
    // The distance (1, 2) is turned into (2, -1).
    double[] x = {11, -18};
    double a = 1 + 2 * 0.02048;
    double b = 1 - 0.02048;
    double rosenbrock = 100 * Math.pow(a * a - b, 2) + Math.pow(a - 1, 2);
    double griewank = 1 + (144 + 3600) / 4000.0 - Math.cos(12) * Math.cos(60 / Math.sqrt(2));
    double u = 420.9687462275036 + 20;
    double v = 420.9687462275036 - 10 * Math.sqrt(10);
    double schwefel =
        2 * 418.9828872724338 - u * Math.sin(Math.sqrt(u)) - v * Math.sin(Math.sqrt(v));
    assertClose("f6", Problems.create("dmpsorh-f12", 2, 1).value(x), rosenbrock - 900, 1e-13);
    assertClose("f10", Problems.create("dmpsorh-f13", 2, 1).value(x), griewank - 500, 1e-13);
    assertClose("f15", Problems.create("dmpsorh-f14", 2, 1).value(x), schwefel + 100, 1e-13);
  }

  @Test
  void labelsGeneratedDataAndTellsAllDataApart() throws IOException {
    ProblemPlugin plugin = Problems.named("dmpsorh-f12");
    assertThat(plugin.summary()).contains("generated data");
    assertThat(plugin.hasInstances()).isTrue();
    assertThat(plugin.caveat()).isPresent();
    String generated = Problems.create("dmpsorh-f12", 2, 1).definition();
    useFiles("1 2", "1 0 0 1");
    String read = Problems.create("dmpsorh-f12", 2, 1).definition();
    useFiles("1 3", "1 0 0 1");
    assertThat(plugin.summary()).doesNotContain("generated");
    assertThat(plugin.hasInstances()).isFalse();
    assertThat(plugin.caveat()).isEmpty();
    assertThat(generated).contains("generated data");
    assertThat(Problems.create("dmpsorh-f12", 2, 1).definition()).isNotIn(read, generated);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1 0 0 1, 2, shift_data.txt holds fewer than 2 numbers",
    "1 NaN, 1 0 0 1, 2, shift_data.txt holds a shift outside",
    "1 2, <html>, 2, M_D2.txt holds text that is not a number",
    "1 2, 1 0 1 1, 2, M_D2.txt does not start with a rotation",
    "1 2, 1 0 0 1, 7, M_D7.txt; name the folder"
  })
  void refusesFilesThatCannotBeTheOfficialOnes(
      String shifts, String matrix, int dimension, String message) throws IOException {
    useFiles(shifts, matrix);
    assertThatThrownBy(() -> Problems.create("cec2013-f6", dimension, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
