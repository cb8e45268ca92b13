package dev.psokit.examples.own;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.problems.ProblemFile;
import java.nio.file.Path;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Solves a problem file on four workers, with a journal from which a second call resumes. */
public final class SlowProblem {
  private SlowProblem() {}

  static Outcome solve(Path file, Path journal) {
    DoubleProblem problem = ProblemFile.read(file).problem();
    Outcome best = Auto.builder(problem).maxEvaluations(1000).workers(4).journal(journal).solve();
    System.out.println(best.bestValue() + " at " + best.bestVariables());
    return best;
  }

  /** Takes the problem file and the journal. */
  public static void main(String[] arguments) {
    solve(Path.of(arguments[0]), Path.of(arguments[1]));
  }
}
