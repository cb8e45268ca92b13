package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.integerproblem.impl.AbstractIntegerProblem;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** jMetal's kinds of problem, by the name of their class. */
@SuppressWarnings("serial")
public class ClassProblemsTest {
  private static final String RUN = "run --json --seed 1 --evaluations 2000 --problem ";

  @TempDir Path folder;

  /** Least at (3, -4). */
  public static final class Whole extends AbstractIntegerProblem {
    public Whole() {
      name("Whole");
      numberOfObjectives(1);
      variableBounds(List.of(-9, -9), List.of(9, 9));
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      List<Integer> k = solution.variables();
      solution.objectives()[0] = Math.abs(k.get(0) - 3) + Math.abs(k.get(1) + 4);
      return solution;
    }
  }

  /** Least at the integer 2 and the real 0.5. */
  public static final class Mixed implements Problem<CompositeSolution> {
    @Override
    public int numberOfVariables() {
      return 2;
    }

    @Override
    public int numberOfObjectives() {
      return 1;
    }

    @Override
    public int numberOfConstraints() {
      return 0;
    }

    @Override
    public String name() {
      return "Mixed";
    }

    @Override
    public CompositeSolution createSolution() {
      return new CompositeSolution(
          List.of(
              new DefaultIntegerSolution(List.of(Bounds.create(0, 9)), 1, 0),
              new DefaultDoubleSolution(List.of(Bounds.create(-1.0, 1.0)), 1, 0)));
    }

    @Override
    public CompositeSolution evaluate(CompositeSolution solution) {
      int k = ((IntegerSolution) solution.variables().get(0)).variables().get(0);
      double x = ((DoubleSolution) solution.variables().get(1)).variables().get(0);
      solution.objectives()[0] = Math.abs(k - 2) + (x - 0.5) * (x - 0.5);
      return solution;
    }
  }

  @Test
  void anIntegerProblemIsSolvedAndEvaluated() throws IOException {
    String name = Whole.class.getName();

    assertThat(Invocation.of(RUN + name).json().get("best_point")).hasToString("[3.0,-4.0]");
    assertThat(Invocation.withInput("0 0", "evaluate --problem " + name).result().strip())
        .isEqualTo("7");
  }

  @Test
  void aCompositeProblemIsSolvedAndCompared() throws IOException {
    String name = Mixed.class.getName();

    JsonNode best = Invocation.of(RUN + name).json().get("best_point");
    Invocation.of(
            "compare --algorithms eopso,jmetal-ga --runs 2 --evaluations 200 --problems " + name,
            "--out",
            folder)
        .result();

    assertThat(best.get(0).asDouble()).isEqualTo(2);
    assertThat(best.get(1).asDouble()).isCloseTo(0.5, within(1e-4));
    assertThat(folder.resolve("runs.csv")).content().hasLineCount(5);
  }

  @Test
  void theLastStepOfTheWalkThroughEndsWithAReport() throws IOException {
    String classes = folder.resolve("classes").toString();
    String can = "../examples/src/main/java/dev/psokit/examples/jmetal/Can.java";
    String classPath = System.getProperty("java.class.path");
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(
            javac.run(System.out, System.err, "-proc:none", "-cp", classPath, "-d", classes, can))
        .isZero();
    String step =
        Files.readString(Path.of("../docs/jmetal-users.md"))
            .replaceFirst("(?s).*/psokit (compare) --plugins target/classes([^\n]*).*", "$1$2");

    Invocation call =
        Invocation.of(step + " --runs 3 --plugins", classes, "--out", folder.resolve("out"));

    assertThat(call.result().strip()).contains("jmetal-de").endsWith("report.html");
  }
}
