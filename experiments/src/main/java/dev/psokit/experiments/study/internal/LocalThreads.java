package dev.psokit.experiments.study.internal;

import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.run.Onlooker;
import dev.psokit.experiments.store.internal.RunResult;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes runs on threads of this JVM. jMetal's {@code ExecuteAlgorithms} is not used: it can set the
 * number of threads only once in a JVM, and repeats a failed run five times.
 */
final class LocalThreads {
  private final List<RunTask> tasks;
  private final BiConsumer<Integer, RunResult> sink;
  private final Workbench workbench;
  private final Workload workload;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();

  LocalThreads(
      List<RunTask> tasks,
      BiConsumer<Integer, RunResult> sink,
      Workbench workbench,
      Workload workload) {
    this.tasks = tasks;
    this.sink = sink;
    this.workbench = workbench;
    this.workload = workload;
  }

  /** Returns when every run has ended, or has been cancelled by the workbench or an interrupt. */
  void run(int threads) {
    int count = Math.min(threads, tasks.size());
    CountDownLatch ended = new CountDownLatch(count);
    for (int number = 1; number <= count; number++) {
      // A new thread inherits the context class loader, and with it the user's plug-in jars.
      new Thread(() -> work(ended), "psokit-study-" + number).start();
    }
    try {
      ended.await();
    } catch (InterruptedException e) {
      workbench.cancel();
      Thread.currentThread().interrupt();
      Waiting.upTo(Long.MAX_VALUE, millis -> ended.await(millis, TimeUnit.MILLISECONDS));
    }
    Throwable thrown = fault.get();
    if (thrown != null) {
      throw ExceptionUtils.asRuntimeException(thrown);
    }
  }

  private void work(CountDownLatch ended) {
    try {
      int index;
      while (!workbench.isCancelled() && (index = next.getAndIncrement()) < tasks.size()) {
        RunTask task = tasks.get(index);
        Onlooker onlooker = new Onlooker();
        workload.follow(index, onlooker::share);
        Optional<RunResult> result = onlooker.watch(() -> workbench.attempt(task));
        // An objective may have set the flag, which would end this thread's later runs.
        Thread.interrupted();
        if (result.isPresent()) {
          sink.accept(index, result.get());
        }
      }
    } catch (RuntimeException | Error e) { // Not a run's: storing failed, or a listener threw.
      fault.compareAndSet(null, e);
      workbench.cancel();
    } finally {
      ended.countDown();
    }
  }
}
