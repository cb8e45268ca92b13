package dev.psokit.experiments.tune.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.internal.Json;
import dev.psokit.experiments.store.internal.OwnFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** A tuning's folder, whose {@code tuning.json} holds the format and the settings. */
final class TuningFolder {
  static final int FORMAT = 1;
  private static final String SETTINGS = "tuning.json";
  private static final int LONGEST_QUOTE = 200;

  private TuningFolder() {}

  /**
   * Locks a new or empty folder and begins a tuning there, or goes on with the same one.
   *
   * @throws InvalidInputException if the folder is in use or holds something else; nothing changes
   */
  static Closeable open(Path folder, Map<String, String> aspects) throws IOException {
    Path file = folder.resolve(SETTINGS);
    Closeable lock = OwnFolder.lock(folder, SETTINGS, "tuning");
    try {
      boolean begun = Files.exists(file);
      Optional<String> difference = begun ? difference(read(file), aspects) : Optional.empty();
      if (difference.isPresent() && TrialLog.hasRuns(folder)) {
        throw refusal(folder, difference.get() + "; give the same settings");
      }
      if (!begun || difference.isPresent()) {
        OwnFolder.write(
            file,
            Json.MAPPER.createObjectNode().put("format", FORMAT).putPOJO("settings", aspects));
      }
      return lock;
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
    OwnFolder.checkFormat(file, format, FORMAT);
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

  private static InvalidInputException refusal(Path path, String causeAndRemedy) {
    return new InvalidInputException(path + " " + causeAndRemedy + ", or use another folder");
  }
}
