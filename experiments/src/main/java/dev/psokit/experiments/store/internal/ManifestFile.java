package dev.psokit.experiments.store.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads {@code study.json}. */
public final class ManifestFile {
  public static final String NAME = "study.json";

  private ManifestFile() {}

  /** A folder's settings, if it holds a study. */
  public static Optional<Manifest> find(Path folder) {
    return Files.exists(folder.resolve(NAME)) ? Optional.of(read(folder)) : Optional.empty();
  }

  /** Reads a folder's settings, or refuses a folder that has none that this release can use. */
  public static Manifest read(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file) && Files.exists(folder.resolve("tuning.json"))) {
      throw new InvalidInputException(
          folder
              + " holds a tuning, not a study; compare its tuned.yaml, or report on one of its test- folders");
    }
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException(
          folder
              + (Files.exists(folder) ? " has no " + NAME : " does not exist")
              + "; name the folder that a study wrote");
    }
    try {
      Limits.check("the size of " + file, Files.size(file), 0, StudyLimits.FILE_BYTES);
      JsonNode tree = Json.MAPPER.readTree(file.toFile());
      int format = tree.path("format").asInt();
      OwnFolder.checkFormat(file, format, Manifest.FORMAT);
      if (format < 1) {
        throw damaged(file, "it states no format");
      }
      if (format == 1) {
        FirstFormat.upgrade((ObjectNode) tree);
      }
      if (format <= 2) {
        SecondFormat.upgrade((ObjectNode) tree);
      }
      return checked(file, Json.MAPPER.treeToValue(tree, Manifest.class));
    } catch (JacksonException e) {
      throw damaged(file, e.getOriginalMessage().lines().findFirst().orElse("not JSON"));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e, e);
    }
  }

  /** Tags become paths and sizes become memory, so an edited file is not taken on trust. */
  private static Manifest checked(Path file, Manifest manifest) {
    if (Stream.of(manifest.algorithms(), manifest.problems(), manifest.parts(), manifest.imports())
        .anyMatch(list -> list.contains(null))) {
      throw damaged(file, "a list holds null");
    }
    List<String> algorithms = manifest.algorithms().stream().map(AlgorithmRecord::tag).toList();
    List<String> problems = manifest.problems().stream().map(ProblemRecord::tag).toList();
    if (!Tags.areValid(algorithms) || !Tags.areValid(problems)) {
      throw damaged(file, "its tags are not distinct words of letters and digits");
    }
    for (StudyPart part : manifest.parts()) {
      if (!new HashSet<>(algorithms).containsAll(part.algorithms())
          || !new HashSet<>(problems).containsAll(part.problems())
          || part.instances().contains(null)
          || part.runs() > StudyLimits.RUNS
          || part.size() < 1
          || part.size() > StudyLimits.TOTAL_RUNS) {
        throw damaged(file, "a part has unknown tags or an impossible number of runs");
      }
    }
    for (Manifest.Imported pair : manifest.imports()) {
      if (!algorithms.contains(pair.algorithm()) || !problems.contains(pair.problem())) {
        throw damaged(file, "an import has unknown tags");
      }
    }
    return manifest;
  }

  private static InvalidInputException damaged(Path file, String cause) {
    return new InvalidInputException(
        file + " is damaged (" + cause + "); restore it, or use another folder");
  }
}
