package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.problem.EvaluationFailedException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Starts a program's processes for one worker, waits for them, and tells a stop from a failure. */
final class Launcher implements Remains.Source {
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
  private final CountDownLatch aborted = new CountDownLatch(1);
  private boolean everStarted;
  private @Nullable PrivateFolder left;

  /** A process that has ended with status 0, and the folder in which it ran. */
  record Finished(Child child, Path folder) {}

  Launcher(Program program) {
    this.program = program;
    this.command = program.command();
  }

  /** Runs a process for one point, which is to write these files. */
  Finished runOnce(double[] values, List<Path> written, Child.Sink output) {
    discardRemains();
    Path folder = prepare(values, written);
    Child child = start(values, folder, output);
    if (program.readsPoint()) {
      child.send(command.line(values), true);
    } else {
      child.closeInput();
    }
    await(child, child::awaitExit, "");
    child.end();
    if (child.exitStatus() != 0) {
      throw crashed(child);
    }
    return new Finished(child, folder);
  }

  /** The folder in which the program will run. */
  private Path prepare(double[] values, List<Path> written) {
    Path folder = command.folder();
    try {
      Workspace workspace = program.workspace();
      if (workspace != null) {
        left = PrivateFolder.create();
        folder = left.path();
        workspace.fill(folder, values);
      }
      for (Path file : written) {
        WrittenFiles.markStale(folder.resolve(file));
      }
      return folder;
    } catch (IOException e) {
      throw cannot("prepare the folder of", e.toString(), "check TMPDIR and the disk's space", e);
    }
  }

  Child start(double[] values, Path folder, Child.Sink output) {
    for (int attempt = 1; ; attempt++) {
      checkNotStopped();
      try {
        Child child = new Child(command.at(values, folder), output);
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

  void await(Child child, Waiting.Event event, String timeoutHint) {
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

  /** The failure of a process that has ended with another status than 0. */
  EvaluationFailedException crashed(Child child) {
    // Ctrl-C reaches the program a moment before this JVM hears of it, and is no failure.
    awaitAbort(SIGNALLED.contains(child.exitStatus()) ? EXIT_MILLIS : SLICE_MILLIS);
    return failure(child, "ended with status " + child.exitStatus());
  }

  EvaluationFailedException failure(Child child, String what) {
    child.end();
    child.closeInput();
    checkNotStopped();
    return new EvaluationFailedException(command.program() + " " + what + child.errorSuffix());
  }

  /**
   * Keeps a stop from counting as a failure. The gate ignores a failure once the run is cancelled;
   * a run that nobody cancels while the JVM shuts down is ended by another kind of exception.
   */
  void checkNotStopped() {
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
  void dismiss(Child child) {
    child.noteDescendants();
    child.closeInput();
    Waiting.upTo(aborted.getCount() == 0 ? SLICE_MILLIS : EXIT_MILLIS, child::awaitExit);
    child.end();
  }

  void abort() {
    aborted.countDown();
  }

  @Override
  public @Nullable Remains takeRemains() {
    Remains taken = left;
    left = null;
    return taken;
  }

  void discardRemains() {
    Remains untaken = takeRemains();
    if (untaken != null) {
      untaken.discard();
    }
  }
}
