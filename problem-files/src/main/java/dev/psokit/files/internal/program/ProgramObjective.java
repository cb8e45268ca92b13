package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.internal.Waiting;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One worker's use of a program: a process for each point, or one that is kept for all of them. */
final class ProgramObjective implements Objective {
  private static final long SLICE_MILLIS = 20;
  private static final long EXIT_MILLIS = 2000;
  private static final int LONGEST_NUMBER = 400;

  /** The statuses after SIGHUP, SIGINT, SIGTERM and Windows's Ctrl-C. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143, 0xC000013A);

  private final Command command;
  private final @Nullable Duration timeout;
  private final int answerLength;
  private final CountDownLatch aborted = new CountDownLatch(1);
  private boolean everStarted;
  private @Nullable Child kept;

  ProgramObjective(Program program) {
    this.command = program.command();
    this.timeout = program.timeout();
    this.answerLength = 1 + program.constraints();
  }

  @Override
  public double value(double[] point, double[] constraints) {
    double[] answer = command.takesPoint() ? runOnce(point) : ask(point);
    if (Double.isNaN(answer[0])) {
      throw new EvaluationFailedException(command.program() + " answered NaN");
    }
    System.arraycopy(answer, 1, constraints, 0, answerLength - 1);
    return answer[0];
  }

  private double[] runOnce(double[] point) {
    Child child = start(point);
    child.closeInput();
    await(child, child::awaitExit, "");
    child.end();
    OutputLines.Taken lines = child.takeLines();
    if (child.exitStatus() != 0 || lines.count() == 0) {
      throw endedUnanswered(child);
    }
    return read(child, lines.last());
  }

  private double[] ask(double[] point) {
    Child child = kept;
    kept = null;
    if (child != null) {
      checkNoSurplus(child, child.takeLines().count());
      OutputLines.Taken lines = child.isAlive() ? exchange(child, point) : null;
      if (lines != null && lines.count() > 0) {
        return keep(child, lines);
      }
      // A program that left between two points, or in good order, is not this point's fault.
      if (lines != null && (child.isAlive() || child.exitStatus() != 0)) {
        throw endedUnanswered(child);
      }
      dismiss(child);
    }
    child = start(point);
    OutputLines.Taken lines = exchange(child, point);
    if (lines.count() == 0) {
      throw endedUnanswered(child);
    }
    return keep(child, lines);
  }

  /** Sends a point. If no line comes back, the program has ended. */
  private OutputLines.Taken exchange(Child child, double[] point) {
    child.send(Arrays.stream(point).mapToObj(Numbers::text).collect(Collectors.joining(" ")));
    await(child, child::awaitLine, " (does it flush its output after each line?)");
    OutputLines.Taken lines = child.takeLines();
    if (lines.count() > 0) {
      return lines;
    }
    dismiss(child);
    return child.takeLines();
  }

  private double[] keep(Child child, OutputLines.Taken lines) {
    double[] answer = read(child, lines.first());
    checkNoSurplus(child, lines.count() - 1);
    kept = child;
    return answer;
  }

  /** Ends the run, because answers out of step would be credited to the wrong points. */
  private void checkNoSurplus(Child child, long surplus) {
    if (surplus > 0) {
      child.end();
      child.closeInput();
      checkNotStopped();
      throw new InvalidInputException(
          command.program()
              + " printed more than one line for a point; send all else to its error output");
    }
  }

  private Child start(double[] point) {
    checkNotStopped();
    try {
      Child child = new Child(command.at(point), 10_000 + LONGEST_NUMBER * answerLength);
      everStarted = true;
      return child;
    } catch (IOException e) {
      checkNotStopped();
      String message = "cannot start " + command.program() + ": " + e.getMessage();
      throw everStarted
          ? new EvaluationFailedException(message)
          : new InvalidInputException(message + "; check its #! line and its line ends", e);
    }
  }

  private void await(Child child, Waiting.Event event, String timeoutHint) {
    long start = System.nanoTime();
    while (!Waiting.upTo(SLICE_MILLIS, event)) {
      if (aborted.getCount() == 0) {
        throw failure(child, "was stopped");
      }
      if (timeout != null && System.nanoTime() - start >= timeout.toNanos()) {
        String seconds = Numbers.text(timeout.toNanos() / 1e9);
        throw failure(child, "timed out after " + seconds + " s" + timeoutHint);
      }
      child.noteDescendantsIfDue();
    }
  }

  private double[] read(Child child, String line) {
    return Answer.numbers(line, answerLength)
        .orElseThrow(() -> failure(child, Answer.complaint(line, answerLength)));
  }

  private EvaluationFailedException endedUnanswered(Child child) {
    if (child.isAlive() || child.exitStatus() == 0) {
      return failure(child, "ended without printing an answer");
    }
    // Ctrl-C reaches the program a moment before this JVM hears of it, and is no failure.
    awaitAbort(SIGNALLED.contains(child.exitStatus()) ? EXIT_MILLIS : SLICE_MILLIS);
    return failure(child, "ended with status " + child.exitStatus());
  }

  private EvaluationFailedException failure(Child child, String what) {
    child.end();
    child.closeInput();
    checkNotStopped();
    return new EvaluationFailedException(command.program() + " " + what + child.errorSuffix());
  }

  /**
   * Keeps a stop from counting as a failure. The gate ignores a failure once the run is cancelled;
   * a run that nobody cancels while the JVM shuts down is ended by another kind of exception.
   */
  private void checkNotStopped() {
    if (LiveProcesses.OF_THIS_JVM.exiting() && !awaitAbort(EXIT_MILLIS)) {
      throw new CancellationException("the JVM is shutting down");
    }
    if (aborted.getCount() == 0) {
      throw new EvaluationFailedException(command.program() + " was stopped");
    }
  }

  private boolean awaitAbort(long limit) {
    return Waiting.upTo(limit, millis -> aborted.await(millis, TimeUnit.MILLISECONDS));
  }

  /** Lets the program finish by itself at the end of its input, and ends it if it does not. */
  private void dismiss(Child child) {
    child.noteDescendants();
    child.closeInput();
    Waiting.upTo(aborted.getCount() == 0 ? SLICE_MILLIS : EXIT_MILLIS, child::awaitExit);
    child.end();
  }

  @Override
  public void abort() {
    aborted.countDown();
  }

  @Override
  public void close() {
    if (kept != null) {
      dismiss(kept);
      kept = null;
    }
  }
}
