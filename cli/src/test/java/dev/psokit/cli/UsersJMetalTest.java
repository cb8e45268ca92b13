package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's problem that calls a method which only the user's own version of jMetal has. */
class UsersJMetalTest {
  private static final String NEWER_JMETAL =
      """
      package org.uma.jmetal.problem;
      public interface Problem<S> extends java.io.Serializable {
        int numberOfVariables();
        int numberOfObjectives();
        int numberOfConstraints();
        String name();
        S evaluate(S solution);
        S createSolution();
        default double addedLater() { return 7; }
      }
      """;
  private static final String PROBLEM =
      """
      import org.uma.jmetal.solution.doublesolution.DoubleSolution;
      public class Mine extends org.uma.jmetal.problem.singleobjective.Sphere {
        public Mine() { super(2); }
        public DoubleSolution evaluate(DoubleSolution solution) {
          super.evaluate(solution).objectives()[0] += addedLater();
          return solution;
        }
      }
      """;
  private static final String RUN =
      "run --json --problem Mine --start 0,0 --evaluations 50 --plugins";

  @TempDir static Path built;
  private static Path mine;
  private static Path jmetal;

  @BeforeAll
  static void build() throws IOException {
    mine = built.resolve("mine");
    jmetal = Files.createDirectory(built.resolve("jmetal"));
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                mine.toString(),
                Files.writeString(built.resolve("Problem.java"), NEWER_JMETAL).toString(),
                Files.writeString(built.resolve("Mine.java"), PROBLEM).toString());
    assertThat(status).isZero();
    Files.move(mine.resolve("org"), jmetal.resolve("org"));
  }

  @Test
  void theUsersJMetalTakesPrecedence() throws IOException {
    Invocation call = Invocation.of(RUN, mine, "--plugins", jmetal);

    assertThat(call.json().get("best_value").asDouble()).isEqualTo(7);
  }

  @Test
  void aStudyRunsOnItWithJMetalsOwnAlgorithms(@TempDir Path out) {
    String study = "compare --problems Mine --algorithms jmetal-de,jmetal-spso2011,eopso --runs 2";

    Invocation call =
        Invocation.of(
            study + " --evaluations 200 --plugins", mine, "--plugins", jmetal, "--out", out);

    assertThat(call.result()).endsWith("report.html" + System.lineSeparator());
    assertThat(out.resolve("runs.csv")).content().hasLineCount(7);
  }

  @Test
  void withoutItTheCauseAndTheWayRoundAreNamed() {
    Invocation call = Invocation.of(RUN, mine, "--seed", 1);

    assertThat(call.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(call.err())
        .hasLineCount(1)
        .contains("addedLater", "in Mine", "another version", "--plugins its jMetal jars");
  }

  @Test
  void aJMetalForANewerJavaNamesThatCause(@TempDir Path folder) throws IOException {
    String file = "org/uma/jmetal/problem/Problem.class";
    byte[] code = Files.readAllBytes(jmetal.resolve(file));
    code[7] = 120;
    Files.createDirectories(folder.resolve(file).getParent());
    Files.write(folder.resolve(file), code);

    Invocation call = Invocation.of(RUN, mine, "--plugins", folder);

    assertThat(call.status()).isNotZero();
    assertThat(call.err())
        .contains("org/uma/jmetal/problem/Problem", "JAVA_HOME")
        .doesNotContain("\tat ");
  }
}
