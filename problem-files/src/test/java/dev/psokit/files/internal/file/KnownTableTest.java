package dev.psokit.files.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell")
class KnownTableTest {
  private static final String PROBLEM =
      """
      variables: [{name: x, lower: 0, upper: 9}]
      program:
        command: [sh, "{x:6.1f}"]
        outputs: {q: {column: Q}, m: {after: M}, m_1: {after: N}}
      minimize: sum(q) + m + x
      """;

  @TempDir Path folder;

  /** The first row of a table in which ~ is a line's end. */
  private DoubleSolution read(String table) throws IOException {
    return KnownTable.read(
            Files.writeString(folder.resolve("done.csv"), table.replace('~', '\n')),
            FileProblem.read(Files.writeString(folder.resolve("p.yaml"), PROBLEM), folder))
        .get(0);
  }

  @Test
  void theValueIsThatOfThePointAsItsFieldRoundsIt() throws IOException {
    DoubleSolution known = read("x,q[1],q[2],m,m_1~1.54,1,2,3,0");

    assertThat(known.variables()).containsExactly(1.5);
    assertThat(known.objectives()).containsExactly(7.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,2,,3,0,6 | 6
          1,2,1,3,nan,7 | 7
          1,2,1,nan,0, | NaN
          1,NaN,,,, | NaN
          1,,,failed,, | NaN
          1,,,,,failed | NaN
          """)
  void aListMayEndEarlyAndAFailureMayStandInAnyColumn(String row, double value) throws IOException {
    assertThat(read("x,q[1],q[2],m,m_1,value~" + row).objectives()).containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,q[0],q[1],m,m_1~1,9,1,1,1 | counts from 0
          x,q[1],q[3],m,m_1~1,1,9,1,1 | skips an element of q
          x,q[1],q[2],m,m_1~1,,9,1,1 | line 2, column 'q_1'
          x,q[1],q[2],m,m_1~1,1,9,,1 | line 2: the output m has no value
          """)
  void noElementOfAnOutputIsPassedOver(String table, String message) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
