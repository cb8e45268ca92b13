package dev.psokit.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/formats/problem-v1.yaml");

  @TempDir Path folder;

  private ProblemFile read(String text) throws IOException {
    return ProblemFile.read(Files.writeString(folder.resolve("my model.yaml"), text));
  }

  private ProblemFile changed(String from, String to) throws IOException {
    String text = Files.readString(VERSION_1);
    assertThat(text).contains(from);
    return read(text.replace(from, to));
  }

  @Test
  void opensAFileOfVersionOne() {
    ProblemFile file = ProblemFile.read(VERSION_1);
    ArrayProblem problem = file.problem();
    double[] constraints = new double[2];

    assertThat(file.name()).isEqualTo("every-key");
    assertThat(file.fixedDimension()).hasValue(3);
    assertThat(problem.goal()).isEqualTo(Goal.MAXIMIZE);
    assertThat(problem.optimum()).hasValue(-0.0001);
    assertThat(problem.newObjective().value(new double[] {2, 3, 9}, constraints)).isEqualTo(-132);
    assertThat(constraints).containsExactly(2, 1);
    // Journals and study folders hold this text, so it must not change either.
    assertThat(problem.definition())
        .isEqualTo(
            "maximize -(v2+2)*v1*v0^2; (v0+v1)-(3)<=0; (2*v0)-(sqrt(v2))<=0; d from 0.5 to 2;"
                + " D log from 1e-4 to 100; N integer from 2 to 200000");
  }

  @Test
  void opensAFileOfVersionTwo() {
    ProblemFile file = ProblemFile.read(VERSION_1.resolveSibling("problem-v2.yaml"));
    ArrayProblem problem = file.problem();
    double[] constraints = new double[4];

    assertThat(problem.newObjective().value(new double[] {1, 0.5, 0.25, 8, 1, 2}, constraints))
        .isEqualTo(1.25);
    assertThat(constraints).containsExactly(0.499, 0, -0.5, -1.75);
    assertThat(problem.hasNoise()).isTrue();
    assertThat(file.files()).last().asString().endsWith("problem-v2.csv");
    assertThat(problem.definition())
        .isEqualTo(
            "minimize fit {8db964154913063225f88e5e70a804da}=={07324e281a3b4d0d8187c26e5d"
                + "90cdc7}+v0:2[2]*{ffe03e58d4d24cc2dd6fd973b1208cf9}; sum(v0:2)==1 within "
                + "0.001; (v0:2)-({7b27dc69d882913da8119cea5cddb791})<=0; require "
                + "(v2)-(v3/4)<=0; w[1] from 0 to 1; w[2] from 0 to 1; plate step 0.0625 from "
                + "0.0625 to 2; bar 1 of \"6\" \"8\" \"10\" \"12.5\"; wood 1 of \"oak\" \"pine\"; k from "
                + "-Infinity to Infinity");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a POSIX command")
  void opensAProgramsFileOfVersionTwo() {
    ArrayProblem problem = ProblemFile.read(VERSION_1.resolveSibling("program-v2.yaml")).problem();

    assertThat(problem.value(2.5)).isEqualTo(2.5);
    assertThat(problem.definition())
        .isEqualTo(
            "minimize command \"cp\" \"program-v2.in\" \"case.out\" with 0 constraints in "
                + "case.out after \"Drag =\" private template program-v2.in "
                + "11b08c7c71050b3639ec9b8c4424b79f; x from -Infinity to Infinity");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a POSIX command")
  void opensAFileOfVersionThree() {
    ProblemFile file = ProblemFile.read(VERSION_1.resolveSibling("problem-v3.yaml"));

    // The flow is 1, 2, 1.
    assertThat(file.problem().value(1.004, 2.04)).isEqualTo(6);
    assertThat(file.caveat().orElseThrow()).contains("left out 1 of the 3 rows");
    assertThat(file.problem().definition())
        .isEqualTo(
            "minimize fit {55ffc039de199b41a58a949b06e5398d}==cumsum((out flow)); fit {b3fbd2"
                + "7fbede9a363ed85f89c81be582}==interp({c35963b3f66e03e49e2863b9d8f871b1},{17d8124a"
                + "d3fcffcd584b00fee431166c},(out flow))+erf(0)*gamma(v1); strictly diff((out flow)"
                + ")<(out last) within 1e-6; program \"printf\" \"Q\\\\n%s\\\\n%s\\\\n%s\\\\n\" \"{k:8.2f}\" \"{ga"
                + "mma:10.1e}\" \"{k:6}\" fields output flow column \"Q\" output last of 1; k from 0 to "
                + "9; gamma from 0 to 9");
  }

  @Test
  void aVariableWithoutAStartTakesTheMiddleOfItsScale() throws IOException {
    assertThat(ProblemFile.read(VERSION_1).problem().startingPoints().get(0))
        .containsExactly(new double[] {1.5, 0.1, 10}, within(1e-15));
    assertThat(changed(", start: 10", "").problem().startingPoints().get(0)[2]).isEqualTo(100_001);
  }

  @Test
  void theSmallestFileIsNamedAfterItselfAndHasNoStart() throws IOException {
    ProblemFile file = read("variables: {name: y, lower: 0, upper: 1}\nMinimise: y\nconstraints:");

    assertThat(file.name()).isEqualTo("my model");
    assertThat(file.problem().startingPoints()).isEmpty();
    assertThat(file.problem().numberOfConstraints()).isZero();
  }

  @Test
  void theDefinitionFollowsTheFunctionAndNotTheLayout() throws IOException {
    String definition = ProblemFile.read(VERSION_1).problem().definition();

    assertThat(changed("* d^2", "*d ** 2.0 # note").problem().definition()).isEqualTo(definition);
    assertThat(changed("d^2", "d^3").problem().definition()).isNotEqualTo(definition);
    assertThat(changed("<= 3", ">= 3").problem().definition()).isNotEqualTo(definition);
  }

  @Test
  void theCatalogueFindsAFileByItsReference() {
    ProblemPlugin found = Problems.named(ProblemFile.read(VERSION_1).reference());

    assertThat(found.name()).isEqualTo("every-key");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lower: 0.5 | lowr: 0.5 | line 5: unknown key 'lowr'; nearest: lower
          lower: 0.5 | lower: 3 | line 5, key 'variables': variable d has the bounds
          lower: 0.5 | lower: 0,5 | line 5: a comma cuts '5'
          "name: d, " | "" | line 5, key 'variables': 'name' is missing
          lower: 1e-4 | lower: tiny | line 7, key 'lower': the value must be a number, not 'tiny'
          lower: 1e-4 | lower: 0 | a log scale needs bounds above 0
          scale: log | scale: lg | line 9, key 'scale': unknown scale 'lg'; nearest: log
          name: D | name: d | line 6, key 'name': two variables are named d
          name: D | name: a-b | a formula cannot use the variable 'a-b'
          start: 1.5 | start: 7 | line 5, key 'start': 7 is outside d
          start: 10 | start: 9.5 | line 10, key 'start': N needs a whole number
          integer: true | integer: perhaps | must be true or false
          (N + 2) | (n + 2) | line 11, key 'maximize': unknown variable
          maximize: | #: | there is no objective
          optimum: | minimize: | 'minimize' is given too
          <= 3 | + 3 | line 13, key 'constraints'
          """)
  void aMistakeNamesItsLineAndKey(String from, String to, String message) {
    assertThatThrownBy(() -> changed(from, to))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
