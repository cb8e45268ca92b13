package dev.psokit.files.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.file.FileProblem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that use files, and the values that they are given. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProgramFilesTest {
  private static final String FILE =
      """
      variables:
        - {name: x}
        - {name: w, size: 2, lower: 0, upper: 1, step: 0.0001}
        - {name: wood, values: [oak, $pine]}
      constants: {k: 3}
      let: {twice: 2 * x}
      require: x <= 100
      minimize: {%s}
      """;

  @TempDir Path folder;
  private Objective objective = (point, values) -> 0;

  @BeforeEach
  void writeTemplate() throws IOException {
    folder = folder.toRealPath();
    write("case.in", "{x}\n");
  }

  @AfterEach
  void close() {
    objective.close();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private FileProblem open(String keys, String script) throws IOException {
    assertThat(write("run", "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true)).isTrue();
    FileProblem problem = FileProblem.read(write("p.yaml", FILE.formatted(keys)), folder);
    objective.close();
    objective = problem.newObjective();
    return problem;
  }

  private static double[] point(double x) {
    return new double[] {x, 0.7, 0.0001, 1};
  }

  private double at(double x) {
    return objective.value(point(x), new double[1]);
  }

  private Remains remains() {
    return ((Remains.Source) objective).takeRemains();
  }

  private static Path place(Remains remains) {
    return Path.of(remains.place().orElseThrow());
  }

  @Test
  void argumentsHaveNamesPlainStepsAndNothingLikeAFlag() throws IOException {
    open(
        "command: [./run, {x}, '--x={x}', {w}, '{w[2]},{w}', {wood}, {k}, {twice}]",
        "printf '%s\\n' \"$@\" > arguments; echo 1");

    at(-4e-8);

    assertThat(Files.readAllLines(folder.resolve("arguments")))
        .containsExactly(
            "-0.00000004",
            "--x=-4e-8",
            "0.7",
            "0.0001",
            "0.0001,0.7 0.0001",
            "$pine",
            "3",
            "-0.00000008");
  }

  @Test
  void aPersistentProgramGetsNamesAndConstantsAndMayChatBeforeItsLabel() throws IOException {
    open(
        "command: [./run, {k}], result: {after: cost}",
        "while read line; do echo \"$line\" >> seen; i=$((i+$1)); echo busy; echo cost = $i; done");

    assertThat(new double[] {at(1), at(2)}).containsExactly(3, 6);
    assertThat(folder.resolve("seen")).content().startsWith("1 0.7 0.0001 $pine\n");
  }

  @Test
  void aPointThatBreaksARequirementNeverReachesTheProgram() throws IOException {
    FileProblem problem = open("command: [./run, {x}]", "touch called; echo 1");

    assertThat(at(101)).isNaN();
    assertThat(folder.resolve("called")).doesNotExist();
    assertThat(problem.isExpensive()).isTrue();
  }

  @Test
  void evaluationsSideBySideDoNotMeet() throws IOException {
    FileProblem problem =
        open(
            "command: ./run, copy: run, templates: case.in, result: {file: out, after: 'f ='}",
            "cd \"${0%/*}\"; sleep 0.02; echo \"f = $(cat case.in)\" >> out; echo 99");

    assertThat(IntStream.range(0, 20).parallel().filter(x -> problem.value(point(x)) != x))
        .isEmpty();
    assertThat(problem.concurrencyCaveat()).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(folder.resolve("case.in")).hasContent("{x}");
  }

  @Test
  void aFolderIsRemovedUnlessItIsTaken() throws IOException {
    write("mesh/deep/grid", "7");
    Files.createDirectory(folder.resolve("mesh/empty"));
    open(
        "command: [sh, run], folder: private, copy: mesh",
        "read x rest; pwd > '%s/last'; test $x -gt 0 && cat mesh/deep/grid".formatted(folder));

    assertThat(at(1)).isEqualTo(7);
    Path untaken = Path.of(Files.readString(folder.resolve("last")).strip());
    assertThatThrownBy(() -> at(-1)).isInstanceOf(EvaluationFailedException.class);
    Remains failure = remains();
    at(2);
    objective.close();

    assertThat(untaken).doesNotExist();
    assertThat(Path.of(Files.readString(folder.resolve("last")).strip())).doesNotExist();
    assertThat(place(failure).resolve("mesh/empty")).isDirectory();
    failure.discard();
    assertThat(place(failure)).doesNotExist();
  }

  @Test
  void linksLeadNeitherWritingNorRemovingOutOfTheFolder() throws IOException {
    Path original = write("store/deck", "{x}");
    Files.createSymbolicLink(folder.resolve("link"), original.getParent());
    open(
        "command: [sh, run], copy: link, templates: link/deck",
        "ln -s '%s' back; cat link/deck; chmod -w link".formatted(original.getParent()));

    assertThat(at(5)).isEqualTo(5);
    Remains remains = remains();
    remains.discard();

    assertThat(place(remains)).doesNotExist();
    assertThat(original).hasContent("{x}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "x-UTF-16LE-BOM"})
  void aTemplateKeepsItsEncodingLineEndsAndOwnBraces(String encoding) throws IOException {
    String own = "20 °C ${HOME} { wall } {{1, 2}} {\r\nx\r\n} ";
    Charset charset = Charset.forName(encoding);
    Files.writeString(folder.resolve("deck"), own + "{\"a\":{x}} {{x}} {w} {wood}\r\n", charset);
    open("command: ./run, templates: deck", "echo 1");

    at(-4e-8);
    Remains remains = remains();

    assertThat(place(remains).resolve("deck"))
        .hasBinaryContent((own + "{\"a\":-4e-8} {x} 0.7 0.0001 $pine\r\n").getBytes(charset));
    remains.discard();
  }

  @Test
  void theProgramItselfMayBeATemplate() throws IOException {
    open("command: ./run, templates: run", "echo {twice}");

    assertThat(at(4)).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder: shared", "copy: out"})
  void anOldResultIsNotTakenForTheNewOne(String keys) throws IOException {
    write("out", "9");
    open("command: [sh, run, {x}], result: {file: out}, " + keys, "test $1 = 0 || echo $1 > out");

    assertThat(at(1)).isEqualTo(1);
    assertThatThrownBy(() -> at(0))
        .isInstanceOf(EvaluationFailedException.class)
        .hasMessageContaining("ended without writing an answer to out");
  }

  @Test
  void workersInOneFolderAreWarnedUnlessTheFileSaysThatTheyMayShare() throws IOException {
    assertThat(open("command: ./run", "").concurrencyCaveat().orElseThrow())
        .contains("folder: private");
    assertThat(open("command: ./run, folder: shared", "").concurrencyCaveat()).isEmpty();
    assertThat(open("command: ./run, folder: shared, result: {file: out}", "").concurrencyCaveat())
        .isPresent();
  }

  @Test
  void copiesAndTemplatesAreListedAndTheDefinitionFollowsWhatTheProgramIsGiven()
      throws IOException {
    write("mesh/grid", "");
    String keys = "command: [./run, {k}], copy: mesh, templates: case.in, result: {after: a}";
    FileProblem problem = open(keys, "");

    assertThat(problem.files())
        .map(path -> folder.relativize(path).toString())
        .containsExactly("run", "mesh", "case.in");
    assertThat(problem.definition()).contains("value (3)").doesNotContain(folder.toString());
    assertThat(open(keys.replace(": a", ": b"), "").definition())
        .isNotEqualTo(problem.definition());
    write("case.in", "{x} 2\n");
    assertThat(open(keys, "").definition()).isNotEqualTo(problem.definition());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          copy: ../other | echo | leads out of the folder
          copy: 'a/../../other' | echo | leads out of the folder
          templates: /absent/deck | echo | leads out of the folder
          templates: '..\\deck' | echo | leads out of the folder
          result: {file: ../out} | echo | leads out of the folder
          copy: '*.dat' | echo | name each file or folder in full
          copy: run, folder: shared | echo | need 'folder: private'
          folder: work | echo | allowed: private, shared
          templates: run | echo | list the file under 'copy'
          templates: run | {X} | run, line 2: unknown variable (letter case counts) 'X'; nearest: x
          templates: run | {w[0]} | nearest: w[1]
          templates: run | {x:.3s} | {x:.3s} is no field
          result: out | echo | expected 'key: value' for file, after
          cwd: work | echo | 'folder: private'
          """)
  void badKeysAreRefusedWhenTheFileIsRead(String keys, String script, String message) {
    assertThatThrownBy(() -> open("command: ./run, " + keys, script))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("line 8", message);
  }

  @Test
  void aNameWithASpaceCannotGoInALineOfValues() throws IOException {
    Path file = write("p.yaml", FILE.formatted("command: sh").replace("oak", "red oak"));

    assertThatThrownBy(() -> FileProblem.read(file, folder))
        .hasMessageContaining("'red oak' has a");
  }
}
