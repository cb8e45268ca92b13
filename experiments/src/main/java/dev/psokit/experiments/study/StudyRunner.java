package dev.psokit.experiments.study;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.experiments.store.internal.FolderWriter;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.store.internal.RunsCsv;
import dev.psokit.experiments.study.internal.Design;
import dev.psokit.experiments.study.internal.Job;
import dev.psokit.experiments.study.internal.TaskRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a study into a folder. The results are the same wherever the runs are made. One thread sets
 * it up and runs it; any thread may cancel it.
 *
 * <pre>{@code
 * StudyResult result = study.runner(Path.of("results"))
 *     .threads(4)
 *     .onProgress(progress -> System.err.println(progress.done() + " of " + progress.total()))
 *     .run();
 * }</pre>
 */
public final class StudyRunner {
  private final Design design;
  private final Path folder;
  private final TaskRunner runner = new TaskRunner();
  private Consumer<StudyProgress> progress = any -> {};

  StudyRunner(Design design, Path folder) {
    this.design = design;
    this.folder = folder;
  }

  /** Makes this many runs at a time, in place of one for each processor. */
  public StudyRunner threads(int count) {
    runner.threads(count);
    return this;
  }

  /**
   * Makes the runs on Apache Spark, which needs {@code psokit-spark} on the class path.
   *
   * @param master such as {@code local[4]} or {@code spark://host:7077}; or {@code submit} for the
   *     one that spark-submit was given
   */
  public StudyRunner spark(String master) {
    runner.spark(master).check(design.contenders(), design.problems());
    return this;
  }

  /** Adds a listener, called before the first run and after each, by one thread at a time. */
  public StudyRunner onProgress(Consumer<StudyProgress> listener) {
    progress = progress.andThen(listener);
    return this;
  }

  /** Takes the warnings, such as that of a damaged file, in place of the JDK's logger. */
  public StudyRunner onNotice(Consumer<String> listener) {
    runner.onNotice(listener);
    return this;
  }

  /** Drops the runs in progress and starts no more, as interrupting {@link #run()} also does. */
  public void cancel() {
    runner.cancel();
  }

  /**
   * Makes the runs that the folder lacks, then writes {@code runs.csv}. A run that throws does not
   * stop the others: see {@link StudyResult#failures()}.
   *
   * @throws InvalidInputException before any work, if the folder is in use, holds runs with other
   *     settings, of other code or of a revision to which this study would add, or is neither empty
   *     nor a study's
   * @throws UncheckedIOException if a file cannot be written; the runs stored so far are kept
   */
  public StudyResult run() {
    if (!Files.exists(folder.resolve(ManifestFile.NAME))) {
      design.differences().forEach(runner::notice);
    }
    try (FolderWriter writer = FolderWriter.open(folder, design.manifest(), runner::notice);
        runner) {
      Job job = new Job(design, folder, writer, progress, runner::notice);
      long others = writer.plannedRuns() - job.progress().total();
      if (others > 0) {
        runner.notice(
            folder + " also keeps the " + others + " runs that earlier studies asked for");
      }
      progress.accept(job.progress());
      runner.run(job.tasks(), job::store);
      RunsCsv.write(folder, runner::notice);
      StudyProgress last = job.progress();
      return new Ended(
          last.total(),
          last.reused(),
          last.completed(),
          last.failed(),
          StudyFolder.open(folder),
          job.failures());
    } catch (IOException e) {
      throw FolderWriter.notStored(folder, e);
    }
  }

  private record Ended(
      long total,
      long reused,
      long completed,
      long failed,
      StudyFolder folder,
      List<FailedRun> failures)
      implements StudyResult {}
}
