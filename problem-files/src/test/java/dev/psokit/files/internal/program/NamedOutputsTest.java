package dev.psokit.files.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.files.internal.file.FileProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
class NamedOutputsTest {
  @TempDir Path folder;

  /** The program prints this text, in which ~ is a line's end, and copies it to the file out. */
  private FileProblem read(String text, String outputs, String lines) throws IOException {
    Files.writeString(folder.resolve("text"), text.replace('~', '\n') + "\n");
    Files.writeString(folder.resolve("d.csv"), "t,y,z,w\n1,2,2,1\n2,5,,5\n3,6,6,\n");
    String yaml =
        """
        variables: [{name: x, lower: 0, upper: 9}]
        program:
          command: [sh, -c, "cat text; cp text out; echo {x} >> calls"]
          outputs: {%s}
        %s
        """;
    return FileProblem.read(
        Files.writeString(
            folder.resolve("p.yaml"), yaml.formatted(outputs, lines.replace(';', '\n'))),
        folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Mass = 1~Mass = 1.5D+01 kg~Cost: 2 | m: {after: Mass}, c: {after: Cost, file: out} | minimize: m + c * x | 19
          log~7 | m: {} | minimize: m | 7
          F: 1 2 4 N | f: {after: F, size: 3} | minimize: sum(f) | 7
          {"a": {"b": 3, "ok": true}} | b: {json: a.b}, k: {file: out, json: $.a.ok} | minimize: b + k | 4
          [INFO] go~{"r": [{"v": 1}]}~{"r": [{"v": "5"}]}~done | v: {json: "r[0].v"} | minimize: v | 5
          {"in": "C:\\data", "f": [1, 5, 2], "a.b": 1} | f: {json: f}, g: {json: a.b} | minimize: max(f) + f[3] + mean(diff(f)) + g | 8.5
          t;Q (l/s)~0;1,5~4;9,5 | s: {column: t}, q: {column: Q (l/s), file: out} | data: d.csv;fit: y = interp(t, s, q) | 4.75
          Q~1~2~3 | q: {column: Q} | data: d.csv;let: {r: x * q};fit: y = r | 1
          Q~1~9~4 | q: {column: Q} | data: d.csv;missing: skip;fit: z / t = q / t | 1.4444444444444444
          {"f": [4]} | f: {json: f} | minimize: max(f) + sum(f) + mean(cumsum(f)) + f[1] + interp(x, f, f) | 20
          Q~nan~3~-Inf | q: {column: Q} | minimize: q[2] + exp(q[3]) | 3
          U,V~1,1~9,2~4,9 | u: {column: U}, v: {column: V} | data: {a: d.csv, b: d.csv};missing: skip;fit: [a.z = u, b.w = v] | 14
          """)
  void outputsServeTheFormulasAfterOneRunOfTheProgram(
      String text, String outputs, String lines, double value) throws IOException {
    assertThat(read(text, outputs, lines).value(2)).isCloseTo(value, within(1e-14));
    assertThat(Files.readAllLines(folder.resolve("calls"))).containsExactly("2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Cost = 1 | q: {after: Mass} | minimize: q | no output q: it ended without printing 'Mass'
          Mass = **** | q: {after: Mass} | minimize: q | no output q: it has '****' after 'Mass'
          Mass = nan | q: {after: Mass} | minimize: q | the output q is NaN
          F 1 2 3 | q: {after: F, size: 2} | minimize: sum(q) | in place of 2 numbers
          1 | q: {file: other, json: a} | minimize: q | no output q: it ended without writing other
          {"a": {"b": 1}} | q: {json: a.c} | minimize: q | no JSON field 'a.c'; it has 'a.b'
          {"a": null} | q: {json: a} | minimize: q | has 'null' in place of a number
          {"a": "\\u001b[2J"} | q: {json: a} | minimize: q | has ' [2J' in place
          {"a": 1}~{"a": 2 | q: {json: a} | minimize: q | is not valid JSON
          {"b": ***, "c": [~  {"a": 2}]} | q: {json: a} | minimize: q | is not valid JSON
          {"a": []} | q: {json: a} | minimize: sum(q) | the output q has no value
          {"a": [1, 2]} | q: {json: a} | minimize: q | the output q is a list of 2
          {"a": [1]} | q: {json: a} | data: d.csv;fit: y = q | the output q is one number
          Q~1~nan | q: {column: Q} | minimize: max(q) | the output q is NaN
          {"a": [1]} | q: {json: a} | minimize: q[2] | the list has no element 2
          {"a": [1]} | q: {json: a} | minimize: sum(diff(q)) | diff needs a list of at least 2
          P~1 | q: {column: Q} | minimize: sum(q) | no column named Q: its headings are 'P'
          Q~1~2 | q: {column: Q} | data: d.csv;fit: y = q | the output q is a list of 2
          Q~1 | q: {column: Q} | data: d.csv;fit: y = q | the output q is a list of 1
          Q~1~2 | q: {column: Q, size: 3} | minimize: sum(q) | the length of the output q is 2, not 3
          """)
  void anOutputThatIsMissingOrMisshapenFailsTheEvaluationByName(
      String text, String outputs, String lines, String message) throws IOException {
    FileProblem problem = read(text, outputs, lines);

    assertThatThrownBy(() -> problem.value(2))
        .isInstanceOf(EvaluationFailedException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileFromBeforeTheRunIsNoOutput() throws IOException {
    Files.writeString(folder.resolve("old"), "{\"a\": 1}");
    FileProblem problem = read("", "q: {file: old, json: a}", "minimize: q");

    assertThatThrownBy(() -> problem.value(2)).hasMessageContaining("without writing old");
    assertThat(problem.concurrencyCaveat().orElseThrow()).contains("folder: private");
  }

  @Test
  void outputFilesThatOutliveAPointGetANotice() throws IOException {
    assertThat(read("", "q: {file: out}", "minimize: q").notices())
        .singleElement()
        .asString()
        .contains("if it appends", "folder: private");
    assertThat(read("", "q: {}", "minimize: q").notices()).isEmpty();
  }

  @Test
  void theChartOfAFitShowsAnOutputInTheRowsThatWereKept() throws IOException {
    FileProblem problem = read("", "q: {column: Q}", "data: d.csv;missing: skip;fit: z = q");

    assertThat(problem.fits(new double[1], Map.of("q", new double[] {7, 8, 9})).get(0).fitted())
        .containsExactly(7, 9);
  }

  @Test
  void knownOutputsGiveAllValuesWithoutTheProgram() throws IOException {
    FileProblem problem =
        read(
            "",
            "q: {column: Q}, m: {after: M}, s: {column: S}",
            "data: d.csv;fit: y = q;constraints: [m == x, s <= 3];require: x <= 8");

    for (double[] series : new double[][] {{1, 7}, {7, 2, 0}}) {
      FileProblem.Values values =
          problem.fromOutputs(
              new double[] {2},
              Map.of("q", new double[] {1, 2, 3}, "m", new double[] {5}, "s", series));

      assertThat(values.value()).isEqualTo(19);
      assertThat(values.residuals()).containsExactly(1, 3, 3);
      assertThat(values.equalities()).containsExactly(3);
      assertThat(values.constraints()).containsExactly(3 - 1e-6, 4, -6);
    }
    assertThat(problem.outputNames()).containsExactly("q", "m", "s");
    assertThatThrownBy(() -> problem.fromOutputs(new double[1], Map.of()))
        .hasMessage("the output q has no value");
    assertThat(problem.newObjective().value(new double[] {9}, new double[3])).isNaN();
    assertThat(folder.resolve("calls")).doesNotExist();
  }

  @Test
  void theDefinitionFollowsWhereAnOutputIsFound() throws IOException {
    List<String> definitions = new ArrayList<>();
    for (String where : List.of("{after: a}", "{after: b}", "{json: a}", "{json: a, file: out}")) {
      definitions.add(read("", "q: " + where, "minimize: q").definition());
    }

    assertThat(definitions).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          q: Mass | minimize: q | write {after: "label"}
          q: {label: Mass} | minimize: q | write 'after:
          q: {after: a, json: b} | minimize: q | remove one of them
          q: {file: ../out, json: b} | minimize: q | leads out of the folder
          q: {column: 2} | minimize: sum(q) | by its heading
          x: {after: a} | minimize: x | the name x is given twice
          y: {column: Q} | data: d.csv;fit: t = y | measured.y
          q: {after: a} | minimize: sum(q) | give an output that is a list its 'size'
          q: {column: Q} | fit: 0 = q | its 'size'
          q: {after: a} | minimize: q;require: q <= 1 | move it to 'constraints'
          q: {after: a} | minimize: {command: [sh]} | has a 'program' already
          """)
  void aWrongFormIsRefusedBeforeTheProgramRuns(String outputs, String lines, String message) {
    assertThatThrownBy(() -> read("", outputs, lines))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
