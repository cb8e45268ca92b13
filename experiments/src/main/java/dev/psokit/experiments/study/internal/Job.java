package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.store.internal.FolderWriter;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunResult;
import dev.psokit.experiments.store.internal.Slot;
import dev.psokit.experiments.study.StudyProgress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The runs of a study that its folder lacks, and the way for their results into the folder. */
public final class Job {
  private final FolderWriter writer;
  private final Workbench workbench;
  private final Listeners listeners;
  private final List<RunTask> tasks = new ArrayList<>();
  private final Map<Integer, FailedRun> failures = new TreeMap<>();
  private long reused;
  private long completed;

  /** Who hears of the job. */
  public record Listeners(Consumer<StudyProgress> progress, Consumer<String> notices) {}

  private record Counts(long total, long reused, long completed, long failed)
      implements StudyProgress {}

  /** Finds the runs that are missing, failed or damaged. */
  public Job(
      Design design, Path folder, FolderWriter writer, Workbench workbench, Listeners listeners) {
    this.writer = writer;
    this.workbench = workbench;
    this.listeners = listeners;
    Consumer<String> damage = line -> listeners.notices().accept(line + "; running it again");
    design.forEachTask(
        folder,
        (task, unused) -> {
          if (RunFiles.readWithoutTrace(writer.slot(task.id()), damage).isPresent()) {
            reused++;
          } else {
            tasks.add(task);
          }
        });
  }

  public List<RunTask> tasks() {
    return Collections.unmodifiableList(tasks);
  }

  /** Stores the result of the task with this index. Any thread may call it, once for each task. */
  public void store(int task, RunResult result) {
    writer.store(tasks.get(task).id(), result);
    synchronized (this) {
      if (result instanceof FailedRun failure) {
        failures.put(task, failure);
      } else {
        completed++;
      }
      listeners.progress().accept(progress());
    }
  }

  public boolean isCancelled() {
    return workbench.isCancelled();
  }

  /** Tells the user something, in one line. */
  public synchronized void notice(String line) {
    listeners.notices().accept(line);
  }

  public synchronized StudyProgress progress() {
    return new Counts(reused + tasks.size(), reused, completed, failures.size());
  }

  public synchronized List<FailedRun> failures() {
    return List.copyOf(failures.values());
  }

  Slot slot(int task) {
    return writer.slot(tasks.get(task).id());
  }
}
