package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.BoxedProblem;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.internal.Seeds;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import dev.psokit.problems.ProblemPlugin;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "evaluate",
    description = "Read one point per line from standard input, and print one value per line.",
    footer = "%nValues are separated by spaces or commas. The first point gives the dimension.")
final class EvaluateCommand extends Subcommand {
  @Mixin ProblemOptions chosen = new ProblemOptions();

  private int lineNumber;

  @Override
  int execute(Terminal terminal) throws IOException {
    ProblemPlugin plugin = chosen.plugin(terminal);
    BufferedReader in =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    double[] point = next(in);
    if (point == null) {
      return ExitStatus.SUCCESS;
    }
    ArrayProblem problem = create(plugin, point.length);
    int status = ExitStatus.SUCCESS;
    try (Objective objective = problem.newObjective()) {
      for (; point != null; point = next(in)) {
        if (!evaluate(problem, objective, point, terminal)) {
          status = ExitStatus.FAILED;
        }
        // This flushes, for a caller that waits for each value before it sends the next point.
        if (!in.ready() && terminal.out().checkError()) {
          break;
        }
      }
    }
    return status;
  }

  private ArrayProblem create(ProblemPlugin plugin, int values) {
    try {
      return BoxedProblem.of(chosen.create(plugin, plugin.fixedDimension().orElse(values)));
    } catch (InvalidInputException e) {
      throw atLine(e);
    }
  }

  /** Prints the point's value, and returns whether it has one. */
  private boolean evaluate(
      ArrayProblem problem, Objective objective, double[] point, Terminal terminal) {
    if (point.length != problem.numberOfVariables()) {
      throw new InvalidInputException(
          where()
              + "a point needs "
              + problem.numberOfVariables()
              + " values, not "
              + point.length);
    }
    double[] constraints = new double[problem.numberOfConstraints()];
    if (objective instanceof NoisyObjective noisy) {
      noisy.seedNoise(Seeds.draw());
    }
    try {
      terminal.out().println(Numbers.text(objective.value(point, constraints)));
    } catch (EvaluationFailedException e) {
      terminal.out().println(Double.NaN);
      terminal.notice(where() + e.getMessage());
      return false;
    }
    if (!Arrays.stream(constraints).allMatch(value -> Double.isFinite(value) && value <= 0)) {
      terminal.notice(
          where()
              + "infeasible; the constraints, satisfied when at most 0, are "
              + RunPrinter.text(constraints));
    }
    return true;
  }

  /** The next point, past blank lines and comments; null at the end. */
  private double @Nullable [] next(BufferedReader in) throws IOException {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      lineNumber++;
      String text = line.replace("\uFEFF", "").strip();
      if (text.indexOf('\0') >= 0) {
        throw new InvalidInputException(where() + "the input is UTF-16 or not text; use UTF-8");
      }
      if (!text.isEmpty() && !text.startsWith("#")) {
        try {
          return Values.point(text);
        } catch (InvalidInputException e) {
          throw atLine(e);
        }
      }
    }
    return null;
  }

  private InvalidInputException atLine(InvalidInputException mistake) {
    return new InvalidInputException(where() + mistake.getMessage(), mistake);
  }

  private String where() {
    return "line " + lineNumber + ": ";
  }
}
