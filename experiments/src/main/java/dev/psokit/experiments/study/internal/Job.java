package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.store.internal.FolderWriter;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunResult;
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
  private final Consumer<StudyProgress> listener;
  private final List<RunTask> tasks = new ArrayList<>();
  private final Map<Integer, FailedRun> failures = new TreeMap<>();
  private long reused;
  private long completed;

  /** Finds the runs that are missing, failed or damaged. */
  public Job(
      Design design,
      Path folder,
      FolderWriter writer,
      Consumer<StudyProgress> listener,
      Consumer<String> notices) {
    this.writer = writer;
    this.listener = listener;
    Consumer<String> damage = line -> notices.accept(line + "; running it again");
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
      listener.accept(progress());
    }
  }

  public synchronized StudyProgress progress() {
    return new RunCounts(reused + tasks.size(), reused, completed, failures.size());
  }

  public synchronized List<FailedRun> failures() {
    return List.copyOf(failures.values());
  }
}
