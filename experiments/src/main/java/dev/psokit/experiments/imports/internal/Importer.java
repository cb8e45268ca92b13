package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.internal.FolderWriter;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.store.internal.RunsCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Carries an {@link ImportPlan} out. */
public final class Importer {
  /** The study's folder that a report makes inside a jMetal experiment's. */
  private static final String REPORT_FOLDER = "psokit-report";

  private Importer() {}

  /** Stores the runs, unless one is refused, and returns how many are new. */
  public static int store(
      List<ResultRow> rows, Path folder, Earlier earlier, Consumer<String> notices) {
    // Planned once without the lock, so that a refusal does not even make the folder.
    ImportPlan plan = new ImportPlan(folder, ManifestFile.find(folder), rows, earlier);
    if (plan.changesFolder()) {
      try (FolderWriter locked =
          FolderWriter.open(
              folder, stored -> new ImportPlan(folder, stored, rows, earlier).store())) {
        RunsCsv.write(locked.folder(), notices);
      } catch (IOException e) {
        throw FolderWriter.notStored(folder, e);
      }
    }
    plan.notices().forEach(notices);
    return plan.added();
  }

  /** Whether each report of a jMetal experiment gives this folder that experiment's runs anew. */
  static boolean followsExperiment(Path folder) {
    Path whole = folder.toAbsolutePath().normalize();
    return whole.endsWith(REPORT_FOLDER)
        && Sources.isJMetalExperiment(whole.resolve("..").normalize());
  }

  /**
   * The folder itself, unless it is a jMetal experiment's. Then it is a study's folder within it,
   * which is given the runs that the experiment has now.
   */
  public static Path asStudy(Path folder, Consumer<String> notices) {
    if (!Sources.isJMetalExperiment(folder)) {
      return folder;
    }
    Path study = folder.resolve(REPORT_FOLDER);
    if (!Files.exists(study) && !Files.isWritable(folder)) {
      throw new InvalidInputException(
          folder + " cannot be written to; import it into another folder");
    }
    store(
        Sources.read(List.of(folder.resolve("data")), notices), study, Earlier.REFRESHED, notices);
    return study;
  }
}
