package dev.psokit.experiments.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * All that keeps the folders of release 0.2.0 working. Their files, of format 2, become those of
 * format 3 as they are read.
 */
final class SecondFormat {
  private static final String START = "{\"format\":2,";

  /**
   * An imported run has no objects within it, and inside a string these quotes would be escaped.
   */
  private static final String RUN_START = "{\"algorithm\":";

  /** Ends the function of a problem file in which the release compared sums of decimals wrongly. */
  static final String DECIMALS = "; decimals compared as typed";

  private SecondFormat() {}

  /** Settings of format 2 have no record of any code. */
  static void upgrade(ObjectNode settings) {
    for (String list : List.of("algorithms", "problems")) {
      for (JsonNode item : settings.path(list)) {
        if (item instanceof ObjectNode entry) {
          entry.set("code", Json.MAPPER.valueToTree(CodeRecord.UNKNOWN));
        }
      }
    }
  }

  /** Imported runs of format 2 have no curves; a file of a later format is returned as it is. */
  static byte[] upgradeImported(byte[] file) {
    String text = new String(file, StandardCharsets.UTF_8);
    return text.startsWith(START)
        ? text.replace(RUN_START, "{\"budget\":0,\"checkpoints\":[],\"algorithm\":")
            .getBytes(StandardCharsets.UTF_8)
        : file;
  }
}
