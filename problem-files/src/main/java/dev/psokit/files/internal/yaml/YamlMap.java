package dev.psokit.files.internal.yaml;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A mapping whose keys are all known. A key without a value counts as absent. */
public final class YamlMap {
  private final YamlValue whole;
  private final Map<String, YamlValue> values = new HashMap<>();

  YamlMap(YamlValue whole, List<String> keys, Map<String, String> hints) {
    this.whole = whole;
    List<YamlValue> entries = whole.entries();
    for (YamlValue entry : entries) {
      String hint = hints.get(normal(entry.key()));
      if (hint != null && !keys.contains(normal(entry.key()))) {
        throw entry.keyRefusal("unknown key '" + entry.key() + "'; " + hint);
      }
    }
    for (YamlValue entry : entries) {
      String key = normal(entry.key());
      if (!keys.contains(key)) {
        throw entry.keyRefusal(unknown(entry, keys));
      }
      if (!entry.isEmpty()) {
        values.put(key, entry);
      }
    }
  }

  private static String unknown(YamlValue entry, List<String> keys) {
    if (entry.isEmpty() && entry.key().matches("\\d[\\d.eE+-]*")) {
      return "a comma cuts '"
          + entry.key()
          + "' off its number; write decimals with a point, and no commas";
    }
    if (entry.key().contains(":")) {
      return "'" + entry.key() + "' needs a space after its colon";
    }
    return String.valueOf(Names.unknown("key", entry.key(), keys).getMessage());
  }

  /** The form in which keys are compared: any letter case, word separator or English spelling. */
  static String normal(String key) {
    return Names.normal(key).replace(' ', '-').replace("imise", "imize");
  }

  public Optional<YamlValue> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public YamlValue get(String key) {
    return find(key).orElseThrow(() -> refusal("'" + key + "' is missing or has no value; add it"));
  }

  /** The items under a key, and none if it is absent. */
  public List<YamlValue> items(String key) {
    return find(key).map(YamlValue::items).orElse(List.of());
  }

  /** Refuses a mapping that has more than one of these keys. */
  public void atMostOne(String... keys) {
    List<YamlValue> given = Stream.of(keys).flatMap(key -> find(key).stream()).toList();
    if (given.size() > 1) {
      throw given.get(1).refusal("'" + given.get(0).key() + "' is given too; remove one of them");
    }
  }

  /** A refusal of the mapping as a whole. */
  public InvalidInputException refusal(String message) {
    return whole.refusal(message);
  }
}
