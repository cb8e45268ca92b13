package dev.psokit.files.internal.program;

import dev.psokit.core.problem.Objective;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A command, and how it is run.
 *
 * @param workspace what each private folder starts with, or null to run in the problem's folder
 * @param timeout the longest that one evaluation may take, or null for no limit
 */
public record Program(Command command, @Nullable Workspace workspace, @Nullable Duration timeout) {
  /** Whether it gets the point as a line on its input, as no placeholder has it. */
  public boolean readsPoint() {
    return !command.takesPoint() && (workspace == null || !workspace.takesPoint());
  }

  /**
   * An objective for one worker. It starts no process before its first point.
   *
   * @param valuesAt gives the array that {@link Slots} describes
   */
  public Objective newObjective(Answer answer, UnaryOperator<double[]> valuesAt) {
    return new ProgramObjective(this, answer, valuesAt);
  }
}
