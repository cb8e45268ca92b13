package dev.psokit.files.internal.program;

import dev.psokit.core.problem.Objective;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A command that gives a problem's values.
 *
 * @param constraints how many values follow the objective in an answer
 * @param timeout the longest that one evaluation may take, or null for no limit
 */
public record Program(Command command, int constraints, @Nullable Duration timeout) {
  /** An objective for one worker. It starts no process before its first point. */
  public Objective newObjective() {
    return new ProgramObjective(this);
  }
}
