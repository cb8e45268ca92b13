package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Passes points from a run's thread to the caller of ask and tell, and the answers back. */
public final class HandOver implements Evaluator {
  private final Set<Evaluation> open = new LinkedHashSet<>();

  /** Those of the open ones that the caller may be working on. */
  private final Set<Evaluation> shown = new HashSet<>();

  private final Queue<Evaluation> told = new ArrayDeque<>();
  private boolean callersTurn;
  private boolean aborted;
  private boolean ended;
  private boolean failureSeen;
  private @Nullable Throwable failure;

  /** Starts the run on a daemon thread. */
  public void start(String name, Runnable run) {
    Thread thread = new Thread(() -> runToEnd(run), "psokit-ask-tell-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  private void runToEnd(Runnable run) {
    Throwable thrown = null;
    try {
      run.run();
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
    synchronized (this) {
      // A run that is closed before any answer has no outcome, and that is no failure.
      failure = thrown instanceof CancellationException ? null : thrown;
      ended = true;
      notifyAll();
    }
  }

  @Override
  public synchronized void submit(Evaluation evaluation, Watcher watcher) {
    open.add(evaluation);
  }

  @Override
  public synchronized @Nullable Evaluation next(Watcher watcher) {
    if (told.isEmpty() && watcher.abandoned()) {
      List.copyOf(open).stream()
          .filter(one -> aborted || !shown.contains(one))
          .forEach(this::settle);
    }
    if (told.isEmpty() && !open.isEmpty()) {
      callersTurn = true;
      notifyAll();
      await(() -> !callersTurn || aborted);
      callersTurn = false;
      told.forEach(watcher::done);
      if (aborted) {
        List.copyOf(open).forEach(this::settle);
      }
    }
    return told.poll();
  }

  private synchronized void settle(Evaluation evaluation) {
    open.remove(evaluation);
    shown.remove(evaluation);
    told.add(evaluation);
  }

  /**
   * Waits until the run needs a result, and returns its open points: none if it has ended. Rethrows
   * what it threw.
   */
  public synchronized List<Evaluation> pending() {
    await(() -> ended || (!aborted && callersTurn));
    if (failure != null) {
      failureSeen = true;
      throw Evaluator.rethrow(failure);
    }
    shown.addAll(open);
    return ended ? List.of() : List.copyOf(open);
  }

  /** Whether the caller has had the run's exception, which must not be thrown at it twice. */
  public synchronized boolean failureSeen() {
    return failureSeen;
  }

  /** Lets the run go on with these of its open points, which are now done. */
  public synchronized void answer(List<Evaluation> evaluations) {
    evaluations.forEach(this::settle);
    callersTurn = false;
    notifyAll();
  }

  public synchronized void awaitEnd() {
    await(() -> ended);
  }

  @Override
  public synchronized void abort() {
    aborted = true;
    notifyAll();
  }

  /** Waits through interrupts, as only one side runs at a time and its turn is short. */
  private synchronized void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      Waiting.upTo(Long.MAX_VALUE, this::woken);
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private synchronized boolean woken(long millis) throws InterruptedException {
    wait(millis);
    return true;
  }
}
