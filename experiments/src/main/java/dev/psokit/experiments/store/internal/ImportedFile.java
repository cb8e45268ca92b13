package dev.psokit.experiments.store.internal;

import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code IMPORTED.json}: all imported runs of one algorithm on one problem. */
public final class ImportedFile {
  private ImportedFile() {}

  private record Content(int format, List<ImportedRun> runs) {}

  /** The runs, or none and a line for the listener if the file is missing or damaged. */
  public static List<ImportedRun> read(
      Path folder, StoredAlgorithm algorithm, StoredProblem problem, Consumer<String> damage) {
    Path file = path(folder, algorithm, problem);
    Optional<List<ImportedRun>> runs =
        RunFiles.decode(RunFiles.bytes(file), Content.class, SecondFormat::upgradeImported)
            .map(Content::runs)
            .filter(
                all ->
                    all.stream()
                        .allMatch(
                            run ->
                                run.algorithm().equals(algorithm.label())
                                    && run.problem().equals(problem.name())
                                    && run.dimension() == problem.dimension()));
    if (runs.isEmpty()) {
      damage.accept(
          file + (Files.exists(file) ? " is damaged" : " is missing") + "; import its runs again");
    }
    return runs.orElse(List.of());
  }

  /** These runs cannot be made again, so they are forced to the disk. */
  public static void write(
      Path folder, StoredAlgorithm algorithm, StoredProblem problem, List<ImportedRun> runs)
      throws IOException {
    Path file = path(folder, algorithm, problem);
    byte[] content =
        Checksum.seal(Json.MAPPER.writeValueAsBytes(new Content(Manifest.FORMAT, runs)));
    if (content.length > StudyLimits.FILE_BYTES) {
      throw new IOException(file + " would be too large to read");
    }
    Files.createDirectories(file.getParent());
    WholeFile.write(file, out -> out.write(content), StandardOpenOption.DSYNC);
  }

  private static Path path(Path folder, StoredAlgorithm algorithm, StoredProblem problem) {
    return folder.resolve(Path.of("data", algorithm.tag(), problem.tag(), "IMPORTED.json"));
  }
}
