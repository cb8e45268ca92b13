package dev.psokit.core.internal.stop;

/** A request to stop, which any thread may make and which stays in force. */
public final class Cancellation {
  private volatile boolean requested;
  private volatile Runnable abort = () -> {};

  public void cancel() {
    requested = true;
    abort.run();
  }

  public boolean requested() {
    return requested;
  }

  public void onCancel(Runnable action) {
    abort = action;
  }
}
