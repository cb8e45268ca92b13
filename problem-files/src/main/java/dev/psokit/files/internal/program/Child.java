package dev.psokit.files.internal.program;

import dev.psokit.core.internal.Waiting;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A running program. Its pipes are served by other threads, so that none of them can block us. */
final class Child {
  private static final long FIRST_LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
  private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long TERMINATION_MILLIS = 500;
  private static final long DRAIN_MILLIS = 2000;
  private static final Executor PIPES = Executors.newCachedThreadPool(Child::daemon);

  private final Process process;

  private final ErrorTail errors = new ErrorTail();
  private final CountDownLatch reading = new CountDownLatch(2);
  private final Set<ProcessHandle> descendants = new HashSet<>();
  private long lookedAt = System.nanoTime();
  private long nextLookAfter = FIRST_LOOK_NANOS;
  private boolean ended;

  /** Takes in all that comes through a pipe. */
  interface Sink {
    void read(Reader text) throws IOException;
  }

  Child(ProcessBuilder builder, Sink output) throws IOException {
    process = LiveProcesses.OF_THIS_JVM.start(builder);

    drain(process.getInputStream(), output);
    drain(process.getErrorStream(), errors::read);
  }

  private void drain(InputStream stream, Sink sink) {
    PIPES.execute(
        () -> {
          try (Reader text = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
            sink.read(text);
          } catch (IOException expected) {
            // The program has ended; what it printed before stands.
          } finally {
            reading.countDown();
          }
        });
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "psokit-pipe");
    thread.setDaemon(true);
    return thread;
  }

  /** Sends a line; the last one closes the program's input. */
  void send(String line, boolean isLast) {
    PIPES.execute(
        () -> {
          try {
            OutputStream input = process.getOutputStream();
            input.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            input.flush();
            if (isLast) {
              input.close();
            }
          } catch (IOException expected) {
            // The program has ended, which the wait for its answer finds.
          }
        });
  }

  void closeInput() {
    PIPES.execute(
        () -> {
          try {
            process.getOutputStream().close();
          } catch (IOException expected) {
            // The program has ended already.
          }
        });
  }

  boolean awaitExit(long millis) throws InterruptedException {
    return process.waitFor(millis, TimeUnit.MILLISECONDS);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int exitStatus() {
    return process.exitValue();
  }

  String errorSuffix() {
    return errors.asSuffix();
  }

  /** Notes the descendants now and then: those whose parent has ended cannot be found later. */
  void noteDescendantsIfDue() {
    if (System.nanoTime() - lookedAt >= nextLookAfter) {
      noteDescendants();
      lookedAt = System.nanoTime();
      nextLookAfter = Math.min(2 * nextLookAfter, LOOK_NANOS);
    }
  }

  void noteDescendants() {
    for (ProcessHandle gone : descendants.stream().filter(known -> !known.isAlive()).toList()) {
      descendants.remove(gone);
      LiveProcesses.OF_THIS_JVM.remove(gone);
    }
    if (process.isAlive()) {
      process.descendants().filter(descendants::add).forEach(LiveProcesses.OF_THIS_JVM::add);
    }
  }

  /** Ends the program and all that it started, asking first, and reads the rest of its output. */
  void end() {
    if (ended) {
      return;
    }
    ended = true;
    if (process.isAlive()) {
      noteDescendants();
      // Process.destroy() would close the pipes and lose the program's last words.
      process.toHandle().destroy();
      descendants.forEach(ProcessHandle::destroy);
      Waiting.upTo(TERMINATION_MILLIS, this::awaitExit);
      Watchdog.killTree(process.toHandle());
      Waiting.upTo(DRAIN_MILLIS, this::awaitExit);
    }
    descendants.forEach(Watchdog::killTree);
    descendants.forEach(LiveProcesses.OF_THIS_JVM::remove);
    LiveProcesses.OF_THIS_JVM.remove(process.toHandle());
    // Bounded, because a process that has detached itself may hold the pipes open.
    Waiting.upTo(DRAIN_MILLIS, millis -> reading.await(millis, TimeUnit.MILLISECONDS));
  }
}
