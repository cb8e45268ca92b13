package dev.psokit.experiments.tune.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.ExclusiveFile;
import dev.psokit.experiments.store.internal.FolderWriter;
import dev.psokit.experiments.store.internal.Json;
import dev.psokit.experiments.store.internal.WholeFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** A tuning's folder, locked, whose {@code tuning.json} holds the format and the settings. */
final class TuningFolder implements Closeable {
  static final int FORMAT = 1;
  private static final String SETTINGS = "tuning.json";
  private static final int LONGEST_QUOTE = 200;

  private final ExclusiveFile lock;

  private TuningFolder(ExclusiveFile lock) {
    this.lock = lock;
  }

  /**
   * Begins a tuning in a new or empty folder, or goes on with the same one.
   *
   * @throws InvalidInputException if the folder is in use or holds something else; nothing changes
   */
  static TuningFolder open(Path folder, Map<String, String> aspects) throws IOException {
    Path file = folder.resolve(SETTINGS);
    FolderWriter.prepare(folder, SETTINGS);
    ExclusiveFile lock =
        ExclusiveFile.tryLock(folder.resolve(".lock"))
            .orElseThrow(() -> refusal(folder, "is in use by another tuning; wait for it to end"));
    try {
      boolean begun = Files.exists(file);
      Optional<String> difference = begun ? difference(read(file), aspects) : Optional.empty();
      if (difference.isPresent() && TrialLog.hasRuns(folder)) {
        throw refusal(folder, difference.get() + "; give the same settings");
      }
      if (!begun || difference.isPresent()) {
        write(file, aspects);
      }
      return new TuningFolder(lock);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static JsonNode read(Path file) throws IOException {
    JsonNode tree;
    try {
      tree = Json.MAPPER.readTree(file.toFile());
    } catch (JacksonException e) {
      throw refusal(file, "is damaged; restore it");
    }
    int format = tree.path("format").asInt();
    if (format > FORMAT) {
      throw new InvalidInputException(
          "%s has format %s, but this PSOKit reads up to format %s; use a later release"
              .formatted(file, format, FORMAT));
    }
    if (format < 1 || !tree.path("settings").has("algorithm")) {
      throw refusal(file, "is damaged; restore it");
    }
    return tree.path("settings");
  }

  private static Optional<String> difference(JsonNode stored, Map<String, String> asked) {
    for (Map.Entry<String, String> aspect : asked.entrySet()) {
      String before = stored.path(aspect.getKey()).asText(aspect.getValue());
      if (!before.equals(aspect.getValue())) {
        return Optional.of(
            "holds a tuning that differs in its %s: %s there, %s here"
                .formatted(
                    aspect.getKey(),
                    StringUtils.abbreviate(before, LONGEST_QUOTE),
                    StringUtils.abbreviate(aspect.getValue(), LONGEST_QUOTE)));
      }
    }
    return Optional.empty();
  }

  private static void write(Path file, Map<String, String> aspects) throws IOException {
    JsonNode tree =
        Json.MAPPER.createObjectNode().put("format", FORMAT).putPOJO("settings", aspects);
    String text = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(tree) + "\n";
    WholeFile.write(
        file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)), StandardOpenOption.DSYNC);
  }

  private static InvalidInputException refusal(Path path, String causeAndRemedy) {
    return new InvalidInputException(path + " " + causeAndRemedy + ", or use another folder");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
