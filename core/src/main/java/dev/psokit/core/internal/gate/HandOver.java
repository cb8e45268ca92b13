package dev.psokit.core.internal.gate;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Passes batches from a run's thread to the caller of ask and tell, and the answers back. */
public final class HandOver implements Evaluator {
  private List<Evaluation> pending = List.of();
  private boolean aborted;
  private boolean ended;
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
  public synchronized void evaluate(List<Evaluation> batch, Watcher watcher) {
    if (watcher.abandoned()) {
      return;
    }
    pending = batch;
    notifyAll();
    await(() -> pending.isEmpty() || aborted);
    pending = List.of();
    batch.stream().filter(Evaluation::isDone).forEach(watcher::done);
  }

  /** Waits for the run's next batch, which is empty if it has ended. Rethrows what it threw. */
  public synchronized List<Evaluation> pending() {
    await(() -> ended || (!aborted && !pending.isEmpty()));
    if (failure != null) {
      throw Evaluator.rethrow(failure);
    }
    return pending;
  }

  /** Lets the run go on with the pending batch's values. */
  public synchronized void answer() {
    pending = List.of();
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
    boolean interrupted = false;
    while (!condition.getAsBoolean()) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
