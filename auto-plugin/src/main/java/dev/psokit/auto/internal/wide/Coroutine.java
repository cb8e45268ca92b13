package dev.psokit.auto.internal.wide;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Work that can pause in the middle of a call. It has a thread of its own, which runs only while
 * the caller of {@link #resume} waits, so the two need no other lock.
 */
final class Coroutine implements AutoCloseable {
  private final Semaphore workersTurn = new Semaphore(0);
  private final Semaphore callersTurn = new Semaphore(0);
  private final Runnable work;
  private @Nullable Thread thread;
  private @Nullable Throwable failure;
  private boolean closed;
  private boolean ended;

  /** Unwinds the work of a closed coroutine. */
  private static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Closed() {
      super(null, null, false, false);
    }
  }

  Coroutine(Runnable work) {
    this.work = work;
  }

  /** Lets the work go on until it pauses or ends, and throws whatever it throws. */
  void resume() {
    if (ended) {
      return;
    }
    if (thread == null) {
      Thread started = new Thread(this::run, "psokit-auto-copy");
      started.setDaemon(true);
      started.start();
      thread = started;
    } else {
      workersTurn.release();
    }
    callersTurn.acquireUninterruptibly();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Called by the work, to wait for the next {@link #resume}. */
  void pause() {
    if (!closed) {
      callersTurn.release();
      workersTurn.acquireUninterruptibly();
    }
    if (closed) {
      throw new Closed();
    }
  }

  private void run() {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      ended = true;
      callersTurn.release();
    }
  }

  /** Unwinds the work, and waits until its thread has ended. */
  @Override
  public void close() {
    closed = true;
    workersTurn.release();
    boolean interrupted = false;
    while (thread != null && thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
