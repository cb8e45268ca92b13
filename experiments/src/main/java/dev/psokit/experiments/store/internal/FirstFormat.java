package dev.psokit.experiments.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Turns the files of format 1, which release 0.1.0 wrote, into those of format 2 as they are read.
 */
final class FirstFormat {
  private static final byte[] START = "{\"format\":1,".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] NEW_START =
      "{\"standard_error\":null,\"best_names\":{},\"checkpoints\":[],"
          .getBytes(StandardCharsets.US_ASCII);

  private FirstFormat() {}

  /** Everything in it is of revision 1, and nothing was imported. */
  static void upgrade(ObjectNode settings) {
    settings.putNull("stop_at_error").putArray("imports");
    for (JsonNode budget : settings.findParents("unit")) {
      if (budget.path("amount").isNumber()) {
        ((ObjectNode) budget).putObject("by_dimension");
      }
    }
    for (JsonNode algorithm : settings.path("algorithms")) {
      if (algorithm instanceof ObjectNode entry) {
        entry.put("revision", 1).put("imported", false);
      }
    }
    for (JsonNode problem : settings.path("problems")) {
      if (problem instanceof ObjectNode entry) {
        entry.put("revision", 1);
      }
    }
  }

  /** A run's file with the members that it lacks; one of a later format is returned as it is. */
  static byte[] upgrade(byte[] run) {
    return run.length > START.length && Arrays.equals(run, 0, START.length, START, 0, START.length)
        ? ArrayUtils.addAll(NEW_START, Arrays.copyOfRange(run, START.length, run.length))
        : run;
  }
}
