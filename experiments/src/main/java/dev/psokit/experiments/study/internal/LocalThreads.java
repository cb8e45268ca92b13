package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.store.internal.RunResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Runs a job as a jMetal experiment. jMetal's {@code ExecuteAlgorithms} is not used: it can set the
 * number of threads only once in a JVM, and repeats a failed run five times.
 */
public final class LocalThreads {
  private final Experiment<DoubleSolution, List<DoubleSolution>> experiment;
  private final Workbench workbench;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();

  private LocalThreads(
      Experiment<DoubleSolution, List<DoubleSolution>> experiment, Workbench workbench) {
    this.experiment = experiment;
    this.workbench = workbench;
  }

  /** Returns when every run is stored, or has been cancelled by the workbench or an interrupt. */
  public static void run(Job job, Path folder, Workbench workbench, int threads) {
    ExperimentPlan plan = new ExperimentPlan(folder);
    for (int i = 0; i < job.tasks().size(); i++) {
      int index = i;
      RunTask task = job.tasks().get(index);
      plan.add(
          task,
          job.slot(index),
          () -> {
            Optional<RunResult> result = workbench.attempt(task);
            // An objective may have set the flag, which would end this thread's later runs.
            Thread.interrupted();
            result.ifPresent(found -> job.store(index, found));
          });
    }
    new LocalThreads(plan.build(Math.min(threads, job.tasks().size())), workbench).execute();
  }

  private void execute() {
    // A new thread inherits the context class loader, and with it the user's plug-in jars.
    List<Thread> workers =
        IntStream.rangeClosed(1, experiment.getNumberOfCores())
            .mapToObj(number -> new Thread(this::work, "psokit-study-" + number))
            .toList();
    workers.forEach(Thread::start);
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
          workbench.cancel();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable thrown = fault.get();
    if (thrown != null) {
      throw ExceptionUtils.asRuntimeException(thrown);
    }
  }

  private void work() {
    try {
      int runs = experiment.getAlgorithmList().size();
      int index;
      while (!workbench.isCancelled() && (index = next.getAndIncrement()) < runs) {
        experiment.getAlgorithmList().get(index).runAlgorithm(experiment);
      }
    } catch (RuntimeException | Error e) { // Not a run's: storing failed, or a listener threw.
      fault.compareAndSet(null, e);
      workbench.cancel();
    }
  }
}
