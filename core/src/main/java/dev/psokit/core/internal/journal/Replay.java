package dev.psokit.core.internal.journal;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands back a journal's results in the order of their lines, which is the order in which the run
 * took them. The points that have no line wait until the lines have run out.
 */
final class Replay {
  private record Turn(int line, Evaluation evaluation) {}

  private final Evaluator evaluator;
  private final Queue<Turn> due =
      new PriorityQueue<>(
          Comparator.comparingInt(Turn::line)
              .thenComparingLong(turn -> turn.evaluation().number()));

  /** Those that have their turn, but are being made again. */
  private final Set<Evaluation> awaited = new HashSet<>();

  /** Those without a turn that finished while another was awaited. */
  private final Queue<Evaluation> early = new ArrayDeque<>();

  private final List<Evaluation> held = new ArrayList<>();
  private boolean replaying = true;

  Replay(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Takes an evaluation that a line has answered. */
  void answered(Evaluation evaluation, int line) {
    due.add(new Turn(line, evaluation));
  }

  /** Makes an evaluation again. It keeps its line's turn, so the same result gives the same run. */
  void repeat(Evaluation evaluation, int line, Evaluator.Watcher watcher) {
    answered(evaluation, line);
    awaited.add(evaluation);
    evaluator.submit(evaluation, watcher);
  }

  void submit(Evaluation evaluation, Evaluator.Watcher watcher) {
    if (replaying) {
      held.add(evaluation);
    } else {
      evaluator.submit(evaluation, watcher);
    }
  }

  /** Whether the next result is one that no line has. */
  boolean isBeyondTheLines() {
    return due.isEmpty();
  }

  @Nullable Evaluation next(Evaluator.Watcher watcher) {
    if (due.isEmpty()) {
      replaying = false;
      held.forEach(evaluation -> evaluator.submit(evaluation, watcher));
      held.clear();
      return early.isEmpty() ? evaluator.next(watcher) : early.remove();
    }
    Evaluation next = due.remove().evaluation();
    while (awaited.contains(next)) {
      Evaluation ended = Objects.requireNonNullElse(evaluator.next(watcher), next);
      if (!awaited.remove(ended)) {
        early.add(ended);
      }
    }
    return next;
  }
}
