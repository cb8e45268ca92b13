package dev.psokit.files.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralFitsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "t,y\n1,2\n2,5\n");
    Files.writeString(folder.resolve("b.csv"), "t,y,u,v\n1,3,1,1\n2,NA,2,2\n3,7,,\n4,,,\n");
    Files.writeString(folder.resolve("c.csv"), "t,u,v\n1,2,1\n2,,2\n3,12,\n");
  }

  private FileProblem read(String lines) throws IOException {
    return FileProblem.read(
        Files.writeString(
            folder.resolve("p.yaml"), "variables: [{name: k}]\n" + lines.replace(';', '\n')),
        folder);
  }

  @Test
  void equationsOverSeveralFilesMakeOneSumOfSquares() throws IOException {
    FileProblem problem =
        read("data: {a: a.csv, b: b.csv};missing: skip;fit: [a.y = k * a.t, b.y = k * b.t, k = 5]");
    double[] point = {2};
    double[] residuals = new double[problem.numberOfResiduals()];
    Objective objective = problem.newObjective();

    assertThat(objective.value(point, new double[0])).isEqualTo(12);
    objective.deviations(new double[0], residuals);

    assertThat(residuals).containsExactly(0, 1, 1, 1, 3);
    assertThat(problem.fits(point, Map.of()).get(1).columns()).containsOnlyKeys("b.t");
    assertThat(problem.curve(1, point, new double[] {9}).orElseThrow()).containsExactly(18);
    assertThat(problem.files()).hasSize(2);
    assertThat(problem.notices())
        .singleElement()
        .asString()
        .contains("left out 2 of the 4 rows of b.csv", "lines 3, 5");
  }

  @Test
  void eachNameOfAFileLosesOnlyTheRowsThatItsOwnColumnsLack() throws IOException {
    FileProblem problem =
        read("data: {p: b.csv, q: b.csv};missing: skip;fit: [p.t = k, q.v = k * q.u]");

    assertThat(problem.numberOfResiduals()).isEqualTo(4 + 2);
  }

  @Test
  void aRunningSumAcrossALostRowGetsAWarningWhoseAdviceGivesTheRightSum() throws IOException {
    FileProblem advised =
        read("data: {a: c.csv, b: c.csv};missing: skip;fit: a.u = k * cumsum(b.t)");

    assertThat(read("data: c.csv;missing: skip;fit: u = k * cumsum(t)").warnings())
        .singleElement()
        .asString()
        .contains("do not see the rows that were left out");
    assertThat(advised.warnings()).isEmpty();
    assertThat(advised.value(2)).isZero();
    assertThat(read("data: c.csv;missing: skip;fit: v = k * cumsum(t)").warnings()).isEmpty();
  }

  @Test
  void aListOfOneEquationIsThatEquation() throws IOException {
    assertThat(read("data: [a.csv];fit: [y = k * t]").definition())
        .isEqualTo(read("data: a.csv;fit: y = k * t").definition());
  }

  @Test
  void aRunningSumHasNoCurveBetweenItsRows() throws IOException {
    assertThat(read("data: a.csv;fit: y = k * cumsum(t)").curve(0, new double[1], new double[1]))
        .isEmpty();
  }

  @Test
  void residualsThatAreJoinedInOneLengthGetAWarning() throws IOException {
    assertThat(read("data: a.csv;fit: 0 = hypot(y - k, t - k)").warnings())
        .singleElement()
        .asString()
        .contains("standard errors are too large");
    assertThat(read("data: a.csv;fit: y = hypot(k, t)").warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          data: b.csv;fit: y = k * t | line 3, column 'y': 'NA' is not a plain number; fill it in, or write 'missing: skip'
          data: b.csv;fit: v = k * u + t | name the file once for each length
          data: {a: c.csv, b: c.csv};missing: skip;fit: a.u = k * exp(b.v) | their rows do not line up
          data: [a.csv, b.csv];fit: t = k | two files have a column t; name them
          data: {a: a.csv};fit: y = k * t | write its column t as a.t
          data: {a: a.csv};fit: a.y = k * t | 't', 'y', each after a.
          data: {run 1: a.csv};fit: y = k | name a data set with a letter
          data: [1, 2];minimize: k * t | lists of numbers go under 'constants'
          data: a.csv;missing: zero;fit: y = k | skip
          missing: skip;minimize: k | there is no 'data'
          data: a.csv;fit: {command: [sh]} | put its keys under 'program'
          data: a.csv;fit: [];minimize: | no formula uses a column
          """)
  void aWrongFormIsRefusedWithTheOneToWrite(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
