package dev.psokit.experiments.tune.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.internal.CodeRecord;
import dev.psokit.experiments.store.internal.Json;
import dev.psokit.experiments.store.internal.OwnFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A tuning's folder, whose {@code tuning.json} holds the format and the settings. */
final class TuningFolder {
  static final int FORMAT = 1;
  private static final String SETTINGS = "tuning.json";
  private static final int LONGEST_QUOTE = 200;

  /** The setting that names what has runs from before its code was recorded. */
  private static final String UNCHECKED = "unchecked runs of";

  private TuningFolder() {}

  /**
   * Locks a new or empty folder and begins a tuning there, or goes on with the same one.
   *
   * @throws InvalidInputException if the folder is in use or holds something else; nothing changes
   */
  static Closeable open(Path folder, Map<String, String> aspects, Consumer<String> notices)
      throws IOException {
    Path file = folder.resolve(SETTINGS);
    Closeable lock = OwnFolder.lock(folder, SETTINGS, "tuning");
    try {
      Map<String, String> settings = new LinkedHashMap<>(aspects);
      if (Files.exists(file)) {
        JsonNode stored = read(file);
        if (TrialLog.hasRuns(folder)) {
          Optional<String> difference = difference(stored, aspects);
          if (difference.isPresent()) {
            throw refusal(folder, difference.get());
          }
          String unchecked = stored.path(UNCHECKED).asText(unrecorded(stored, aspects));
          if (unchecked.isEmpty()) {
            return lock;
          }
          settings.put(UNCHECKED, unchecked);
          notices.accept(CodeRecord.doubt(unchecked));
        }
      }
      OwnFolder.write(
          file, Json.MAPPER.createObjectNode().put("format", FORMAT).putPOJO("settings", settings));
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

  private static String unrecorded(JsonNode stored, Map<String, String> asked) {
    return asked.keySet().stream()
        .filter(aspect -> aspect.startsWith(Plan.CODE) && !stored.has(aspect))
        .map(aspect -> aspect.substring(Plan.CODE.length()))
        .collect(Collectors.joining(", "));
  }

  private static Optional<String> difference(JsonNode stored, Map<String, String> asked) {
    for (Map.Entry<String, String> aspect : asked.entrySet()) {
      String before = stored.path(aspect.getKey()).asText(aspect.getValue());
      if (!before.equals(aspect.getValue())) {
        return Optional.of(
            aspect.getKey().startsWith(Plan.CODE)
                ? "holds a tuning from before the " + aspect.getKey() + " changed; restore the code"
                : "holds a tuning that differs in its %s: %s there, %s here; give the same settings"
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
