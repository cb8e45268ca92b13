package dev.psokit.core.internal.gate;

/** A request to stop, which any thread may make and which stays in force. */
public final class Cancellation {
  private volatile boolean requested;
  private volatile Runnable abort = () -> {};

  public void cancel() {
    requested = true;
    abort.run();
  }

  boolean requested() {
    return requested;
  }

  void onCancel(Runnable action) {
    abort = action;
  }
}
