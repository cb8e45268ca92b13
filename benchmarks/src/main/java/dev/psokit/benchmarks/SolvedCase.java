package dev.psokit.benchmarks;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.core.problem.Objective;
import dev.psokit.problems.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A problem, and the value at which a run has solved it. */
record SolvedCase(String name, ArrayProblem problem, double target) {
  private static final double TOLERANCE = 1e-4;

  /** How far from its optimum a problem counts as solved. */
  enum Within {
    ABSOLUTE,
    RELATIVE
  }

  /** The problem files of a folder, each of which states its optimum. */
  static List<SolvedCase> inFolder(Path folder, Within within) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".yaml"))
          .sorted()
          .map(file -> of(ProblemFile.read(file).problem(), within))
          .toList();
    }
  }

  static SolvedCase of(ArrayProblem problem, Within within) {
    double optimum = problem.optimum().orElseThrow();
    double gap = within == Within.RELATIVE ? TOLERANCE * Math.abs(optimum) : TOLERANCE;
    double target = problem.goal() == Goal.MINIMIZE ? optimum + gap : optimum - gap;
    return new SolvedCase(problem.name(), problem, target);
  }

  /**
   * NIST's nonlinear regressions, each in its box or from its two starts with no bounds. The folder
   * has a table for each, and an index with the columns that are read here.
   */
  static List<SolvedCase> nist(Path folder, boolean boxed) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("index.csv"));
    List<String> headings = List.of(lines.get(0).split(",", -1));
    List<SolvedCase> cases = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      NistSet set = new NistSet(folder, headings, List.of(line.split(",", -1)));
      if (boxed) {
        cases.add(set.create("", "lower", "lower", "upper", "upper"));
      } else {
        cases.add(set.create("/1", "start", "start1"));
        cases.add(set.create("/2", "start", "start2"));
      }
    }
    return cases;
  }

  /** Reads a problem file of this text, beside a {@code data.csv} of that one. */
  static ArrayProblem fit(String yaml, String data) throws IOException {
    Path temporary = Files.createTempDirectory("psokit-fit");
    try {
      Files.writeString(temporary.resolve("data.csv"), data);
      return ProblemFile.read(Files.writeString(temporary.resolve("fit.yaml"), yaml)).problem();
    } finally {
      PathUtils.deleteDirectory(temporary);
    }
  }

  /** The same problem with one constraint, the largest of its own, as a program might report it. */
  SolvedCase withLargestConstraint() {
    Objective objective = problem.newObjective();
    double[] constraints = new double[problem.numberOfConstraints()];
    FunctionProblem.Builder builder = FunctionProblem.builder();
    problem.variables().forEach(builder::variable);
    builder.constraint(
        x -> {
          objective.value(x, constraints);
          return Arrays.stream(constraints).max().orElseThrow();
        });
    return new SolvedCase(name, builder.minimize(x -> objective.value(x, constraints)), target);
  }

  /** A run of auto, which ends once the problem is solved. */
  Outcome run(long evaluationsPerVariable, long seed) {
    return Auto.builder(problem)
        .maxEvaluations(evaluationsPerVariable * problem.numberOfVariables())
        .target(target)
        .onNotice(notice -> {})
        .seed(seed)
        .solve();
  }

  boolean isSolvedBy(Outcome outcome) {
    Goal goal = problem.goal();
    return outcome.feasible() && goal.signed(outcome.bestValue()) <= goal.signed(target);
  }

  private record NistSet(Path folder, List<String> headings, List<String> cells) {
    /** Lanczos1's certified sum, 1.4e-25, is itself of the size of rounding errors. */
    private static final double LEAST_TARGET = 1e-20;

    String cell(String heading) {
      return cells.get(headings.indexOf(heading));
    }

    /** Its problem, with pairs of a variable's key and the column that has that key's values. */
    SolvedCase create(String suffix, String... keys) throws IOException {
      StringBuilder text = new StringBuilder("data: data.csv\nvariables:\n");
      String[] names = cell("parameters").split(" ", -1);
      for (int i = 0; i < names.length; i++) {
        text.append("  - name: ").append(names[i]).append('\n');
        for (int k = 0; k < keys.length; k += 2) {
          text.append("    %s: %s\n".formatted(keys[k], cell(keys[k + 1]).split(" ", -1)[i]));
        }
      }
      text.append("fit: %s = %s\n".formatted(cell("response"), cell("model")));
      ArrayProblem problem =
          fit(text.toString(), Files.readString(folder.resolve(cell("name") + ".csv")));
      double certified = Double.parseDouble(cell("certified_rss"));
      double target = Math.max(LEAST_TARGET, (1 + TOLERANCE) * certified);
      return new SolvedCase(cell("name") + suffix, problem, target);
    }
  }
}
