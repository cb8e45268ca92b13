package dev.psokit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.AskTell;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The clauses about stopping, starting points, workers, journals, and ask and tell. */
final class ControlClauses {
  private ControlClauses() {}

  static Map<String, Consumer<Subject>> all() {
    Map<String, Consumer<Subject>> clauses = new LinkedHashMap<>();
    clauses.put("follows or refuses an iteration budget", ControlClauses::followsIterations);
    clauses.put("stops by the user's rule", ControlClauses::stopsByRule);
    clauses.put("is no worse than a starting point", ControlClauses::keepsStartingPoints);
    clauses.put("finds the same on any workers, or refuses them", ControlClauses::ignoresWorkers);
    clauses.put("finds the same by ask and tell", ControlClauses::asksAndTells);
    clauses.put("finds the same after resuming a journal", ControlClauses::resumes);
    return clauses;
  }

  private static RecordingProblem bowl() {
    return RecordingProblem.of(RecordingProblem::bowl);
  }

  private static void followsIterations(Subject subject) {
    Optimizer.Builder builder = subject.unlimited(bowl()).maxIterations(5);
    if (!subject.plugin().acceptsIterationBudget()) {
      assertThatThrownBy(builder::build).isInstanceOf(InvalidInputException.class);
      return;
    }
    // The second limit only keeps an algorithm that never counts an iteration from running on.
    Outcome outcome = builder.maxTime(Duration.ofMinutes(1)).solve();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.ITERATIONS);
    assertThat(outcome.iterations()).isEqualTo(5);
  }

  private static void stopsByRule(Subject subject) {
    Outcome outcome = subject.builder(bowl()).stopWhen(now -> now.evaluations() >= 50).solve();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.RULE);
    assertThat(outcome.evaluations()).isBetween(50L, Subject.BUDGET - 1L);
  }

  private static void keepsStartingPoints(Subject subject) {
    double[] best = {1.5, -0.75, 1.5, -0.75};
    Outcome outcome = subject.builder(bowl()).startingPoint(4, 4, 4, 4).startingPoint(best).solve();
    assertThat(outcome.bestPoint()).isEqualTo(best);
  }

  private static void ignoresWorkers(Subject subject) {
    if (!subject.plugin().evaluatesInBatches()) {
      assertThatThrownBy(subject.builder(bowl()).workers(3)::build)
          .isInstanceOf(InvalidInputException.class);
      return;
    }
    assertSame(
        subject.builder(bowl()).workers(3).solve(), subject.builder(bowl()).workers(1).solve());
  }

  private static void asksAndTells(Subject subject) {
    RecordingProblem unused = bowl();
    try (AskTell run = subject.builder(unused).build().askTell()) {
      while (!run.isDone()) {
        run.tell(run.ask().stream().mapToDouble(RecordingProblem::bowl).toArray());
      }
      assertSame(run.outcome(), subject.builder(bowl()).solve());
    }
    assertThat(unused.points()).isEmpty();
  }

  private static void resumes(Subject subject) {
    withJournal(
        journal -> {
          Outcome first =
              subject
                  .builder(bowl())
                  .journal(journal)
                  .stopWhen(now -> now.evaluations() > 300)
                  .solve();
          RecordingProblem rest = bowl();
          assertSame(
              subject.builder(rest).journal(journal).solve(), subject.builder(bowl()).solve());
          assertThat(first.evaluations() + rest.points().size()).isEqualTo(Subject.BUDGET);
        });
  }

  static void withJournal(Consumer<Path> steps) {
    try {
      Path journal = Files.createTempFile("psokit-contract", ".journal");
      try {
        steps.accept(journal);
      } finally {
        Files.delete(journal);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertSame(Outcome actual, Outcome expected) {
    assertThat(actual.bestPoint()).isEqualTo(expected.bestPoint());
    assertThat(actual.evaluations()).isEqualTo(expected.evaluations());
    assertThat(actual.trace()).isEqualTo(expected.trace());
  }
}
