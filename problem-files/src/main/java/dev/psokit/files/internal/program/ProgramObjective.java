package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One worker's use of a program: a process for each point, or one that is kept for all of them. */
final class ProgramObjective implements Objective, Remains.Source {
  private static final long SLICE_MILLIS = 20;
  private static final long EXIT_MILLIS = 2000;
  private static final int BUSY_ATTEMPTS = 50;
  private static final Pattern BUSY = Pattern.compile("error[=:] ?26\\b");

  /** How Java words the death of a process that it was starting. */
  private static final Pattern KILLED_AT_START =
      Pattern.compile("(?i)spawn helper|signal: |error[=:] ?[04]\\b");

  /** The statuses after SIGHUP, SIGINT, SIGTERM and Windows's Ctrl-C. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143, 0xC000013A);

  private final Program program;
  private final Command command;
  private final Answer answer;
  private final UnaryOperator<double[]> valuesAt;
  private final boolean runsOnce;
  private final CountDownLatch aborted = new CountDownLatch(1);
  private boolean everStarted;
  private @Nullable Child kept;
  private @Nullable PrivateFolder left;

  ProgramObjective(Program program, UnaryOperator<double[]> valuesAt) {
    this.program = program;
    this.command = program.command();
    this.answer = program.answer();
    this.valuesAt = valuesAt;
    this.runsOnce = program.runsOnce();
  }

  @Override
  public double value(double[] point, double[] constraints) {
    discardRemains();
    double[] values = valuesAt.apply(point);
    double[] numbers = runsOnce ? runOnce(values) : ask(values);
    if (Double.isNaN(numbers[0])) {
      throw new EvaluationFailedException(command.program() + " answered NaN");
    }
    System.arraycopy(numbers, 1, constraints, 0, numbers.length - 1);
    return numbers[0];
  }

  private double[] runOnce(double[] values) {
    Path folder = prepare(values);
    Child child = start(values, folder);
    if (program.readsPoint()) {
      child.send(command.line(values), true);
    } else {
      child.closeInput();
    }
    await(child, child::awaitExit, "");
    child.end();
    if (child.exitStatus() != 0) {
      throw endedUnanswered(child);
    }
    OutputLines.Taken lines;
    try {
      lines = answer.isInFile() ? answer.readFile(folder) : child.takeLines();
    } catch (IOException e) {
      throw failure(child, answer.missing() + ": " + e.getMessage());
    }
    if (lines.count() == 0) {
      throw endedUnanswered(child);
    }
    return read(child, lines.last());
  }

  /** The folder in which the program will run. */
  private Path prepare(double[] values) {
    Path folder = command.folder();
    try {
      Workspace workspace = program.workspace();
      if (workspace != null) {
        left = PrivateFolder.create();
        folder = left.path();
        workspace.fill(folder, values);
      }
      answer.markStale(folder);
      return folder;
    } catch (IOException e) {
      throw cannot("prepare the folder of", e.toString(), "check TMPDIR and the disk's space", e);
    }
  }

  private double[] ask(double[] values) {
    Child child = kept;
    kept = null;
    if (child != null) {
      checkNoSurplus(child, child.takeLines().count());
      OutputLines.Taken lines = child.isAlive() ? exchange(child, values) : null;
      if (lines != null && lines.count() > 0) {
        return keep(child, lines);
      }
      // A program that left between two points, or in good order, is not this point's fault.
      if (lines != null && (child.isAlive() || child.exitStatus() != 0)) {
        throw endedUnanswered(child);
      }
      dismiss(child);
    }
    child = start(values, command.folder());
    OutputLines.Taken lines = exchange(child, values);
    if (lines.count() == 0) {
      throw endedUnanswered(child);
    }
    return keep(child, lines);
  }

  /** Sends a point. If no line comes back, the program has ended. */
  private OutputLines.Taken exchange(Child child, double[] values) {
    child.send(command.line(values), false);
    await(child, child::awaitLine, " (does it flush its output after each line?)");
    OutputLines.Taken lines = child.takeLines();
    if (lines.count() > 0) {
      return lines;
    }
    dismiss(child);
    return child.takeLines();
  }

  private double[] keep(Child child, OutputLines.Taken lines) {
    double[] numbers = read(child, lines.first());
    checkNoSurplus(child, lines.count() - 1);
    kept = child;
    return numbers;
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

  private Child start(double[] values, Path folder) {
    for (int attempt = 1; ; attempt++) {
      checkNotStopped();
      try {
        Child child = new Child(command.at(values, folder), answer.newOutput());
        everStarted = true;
        return child;
      } catch (IOException e) {
        String cause = String.valueOf(e.getMessage());
        // ETXTBSY: for a moment, another worker's new process shares our handle on a fresh copy.
        if (!BUSY.matcher(cause).find() || attempt == BUSY_ATTEMPTS) {
          throw cannot("start", cause, "check its #! line and its line ends", e);
        }
        awaitAbort(SLICE_MILLIS);
      }
    }
  }

  /** What fails from the first is bad input; later it fails one point. */
  private RuntimeException cannot(String what, String cause, String mend, IOException failure) {
    // Ctrl-C also kills a process that is being started, a moment before this JVM hears of it.
    awaitAbort(KILLED_AT_START.matcher(cause).find() ? EXIT_MILLIS : SLICE_MILLIS);
    checkNotStopped();
    String message = "cannot " + what + " " + command.program() + ": " + cause;
    return everStarted
        ? new EvaluationFailedException(message)
        : new InvalidInputException(message + "; " + mend, failure);
  }

  private void await(Child child, Waiting.Event event, String timeoutHint) {
    Duration timeout = program.timeout();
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
    return answer.numbers(line).orElseThrow(() -> failure(child, answer.complaint(line)));
  }

  private EvaluationFailedException endedUnanswered(Child child) {
    if (child.isAlive() || child.exitStatus() == 0) {
      return failure(child, answer.missing());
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
  public @Nullable Remains takeRemains() {
    Remains taken = left;
    left = null;
    return taken;
  }

  private void discardRemains() {
    Remains untaken = takeRemains();
    if (untaken != null) {
      untaken.discard();
    }
  }

  @Override
  public void close() {
    discardRemains();
    if (kept != null) {
      dismiss(kept);
      kept = null;
    }
  }
}
