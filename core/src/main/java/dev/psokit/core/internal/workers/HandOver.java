package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Passes batches from a run's thread to the caller of ask and tell, and the answers back. */
public final class HandOver extends BatchEvaluator {
  private List<Evaluation> pending = List.of();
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
  synchronized void evaluate(List<Evaluation> batch) {
    pending = batch;
    notifyAll();
    await(() -> pending.isEmpty() || aborted);
    pending = List.of();
  }

  /** Waits for the run's next batch, which is empty if it has ended. Rethrows what it threw. */
  public synchronized List<Evaluation> pending() {
    await(() -> ended || (!aborted && !pending.isEmpty()));
    if (failure != null) {
      failureSeen = true;
      throw Evaluator.rethrow(failure);
    }
    return pending;
  }

  /** Whether the caller has had the run's exception, which must not be thrown at it twice. */
  public synchronized boolean failureSeen() {
    return failureSeen;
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
