package dev.psokit.experiments.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.space.SearchForm;
import dev.psokit.core.problem.ArrayProblem;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * All that keeps the folders of release 0.1.0 working. Their files, of format 1, become those of
 * format 2 as they are read, and what came later is left out of a study that does not use it.
 */
public final class FirstFormat {
  private static final byte[] START = "{\"format\":1,".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] NEW_START =
      "{\"standard_error\":null,\"best_names\":{},\"checkpoints\":[],"
          .getBytes(StandardCharsets.US_ASCII);

  private FirstFormat() {}

  /**
   * A first revision without a user's code adds nothing, so that a study finds the folder that the
   * release gave it.
   */
  public static List<String> inFingerprint(int revision, CodeRecord code) {
    return Stream.of(revision == 1 ? "" : "revision " + revision, code.digest())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Adds the aspects of a problem that the release lacked, which are absent unless they apply. */
  public static void addLaterAspects(Map<String, String> aspects, ArrayProblem problem) {
    if (!problem.equalities().isEmpty()) {
      String list = Digest.shortened(problem.equalities().toString(), ProblemRecord.LIST_LENGTH);
      aspects.put("list of equalities", list);
    }
    String search = SearchForm.stored(problem);
    if (!search.isEmpty()) {
      aspects.put(ProblemRecord.SEARCH, search);
    }
  }

  /** In settings of format 1 everything is of revision 1, and nothing was imported. */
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
