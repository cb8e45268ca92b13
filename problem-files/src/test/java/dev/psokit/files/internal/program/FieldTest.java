package dev.psokit.files.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Variable;
import dev.psokit.files.internal.file.FileProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
  @TempDir Path folder;

  /** Those with a letter are as C's printf writes them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10.4f | 2.40004 | '    2.4000'
          .2f | -1234.567 | -1234.57
          08.2f | -1.5 | -0001.50
          12.5e | 123456.789 | ' 1.23457e+05'
          9.2E | -9.996e-101 | ''
          9.2E | 9.996e-5 | ' 1.00E-04'
          .1e | 0 | 0.0e+00
          .3g | 0.00001234 | 1.23e-05
          g | 1200.5 | 1200.5
          3d | 12 | ' 12'
          10 | 3.14159265358979 | 3.14159265
          10 | -3.14159265358979e-7 | -3.1416e-7
          10 | 31415926535.8979 | 3.14159e10
          10 | 12 | '      12.0'
          4 | 123.4 | 123.
          4 | 99.96 | 100.
          4.2f | 9.996 | ''
          """)
  void aNumberFillsItsFieldOrDoesNotFit(String format, double value, String text) {
    assertThat(Field.of("t", format).text(value, false).orElse("")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "10", "25", "16.4f", "12.3e", "11.4g"})
  void aRoundedValueIsWithinItsBoundsAndIsWhatItsFieldReadsBackAs(String format) {
    Variable variable = Variable.real("t", -98765.43219, 12345.67891);
    Fields fields = new Fields(List.of(variable));
    Field field = Field.of("t", format);
    fields.add(0, field);
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double value =
          variable.nearest(random.nextGaussian() * Math.pow(10, random.nextInt(30) - 23));
      double seen = fields.rounded(0, value);

      assertThat(seen)
          .isBetween(variable.lower(), variable.upper())
          .isCloseTo(value, within(fields.resolution(0, value)));
      assertThat(fields.rounded(0, seen)).isEqualTo(seen);
      assertThat(Double.parseDouble(field.text(seen, false).orElseThrow())).isEqualTo(seen);
    }
  }

  private FileProblem read(String variable, String template, String more) throws IOException {
    Files.writeString(folder.resolve("card"), template + "\n");
    return FileProblem.read(
        Files.writeString(
            folder.resolve("p.yaml"),
            "variables: [{name: t, %s}]\nminimize: {command: [cat, card], templates: card}\n%s"
                .formatted(variable, more)),
        folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lower: 0, upper: 1e6 | {t:8.4f} | t = 1000000 does not fit its field {t:8.4f}
          lower: 0, upper: 1, step: 0.125 | {t:8.2f} | t = 0.125 does not fit
          values: [oak, mahogany] | {t:4} | t = mahogany does not fit
          lower: 0.001, upper: 0.002 | {t:8.2f} | can hold no value of t
          lower: 0, upper: 1 | {t:F10.4} | write {t:10.4f}
          lower: 0, upper: 1 | {t:10.4} | write {t:10.4f}
          """)
  void aFieldThatCannotServeIsRefusedByItsLine(String variable, String card, String message) {
    assertThatThrownBy(() -> read(variable, card, ""))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("card, line 1", message);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theProgramSeesTheRoundedValueAndOneTooLargeFailsByName() throws IOException {
    FileProblem problem = read("start: 1", "{t:6.2f}", "");

    assertThat(problem.value(1.234)).isEqualTo(1.23);
    assertThatThrownBy(() -> problem.value(1234))
        .isInstanceOf(EvaluationFailedException.class)
        .hasMessageContaining("t = 1234 does not fit its field {t:6.2f}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {t:10} | version: 3 | true
          {t:10} | name: p | true
          {t} {t:10} | version: 3 | true
          {t} {t:10} | name: p | false
          {t} {t:10} | version: 2 | false
          """)
  void bracesThatAnEarlierReleasePassedOnStayTextWhereTheyHadAUse(
      String card, String key, boolean field) throws IOException {
    FileProblem problem = read("lower: 0, upper: 1", card, key);

    assertThat(problem.isRounded(0)).isEqualTo(field);
    assertThat(problem.notices().toString().contains("write 'version: 3'")).isEqualTo(!field);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '       {t}       7.5' | true
          'PSHELL  1       {t}     2' | true
          'thick   {t}' | false
          '{t} 7.5' | false
          '{t:10}       7.5' | false
          """)
  void aCardWithAPlainPlaceholderGetsAWarning(String card, boolean warned) throws IOException {
    assertThat(read("lower: 0, upper: 1", card, "").warnings()).hasSize(warned ? 1 : 0);
  }
}
