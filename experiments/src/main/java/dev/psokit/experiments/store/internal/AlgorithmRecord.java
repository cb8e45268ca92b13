package dev.psokit.experiments.store.internal;

import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.StoredAlgorithm;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An algorithm in {@code study.json}. */
public record AlgorithmRecord(
    String label,
    String tag,
    String name,
    int revision,
    CodeRecord code,
    boolean imported,
    Map<String, String> parameters,
    List<String> given,
    Budget budget,
    String summary,
    Optional<String> citation,
    Optional<String> caveat)
    implements StoredAlgorithm {

  public AlgorithmRecord {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    given = List.copyOf(given);
  }

  AlgorithmRecord with(String newTag, CodeRecord newCode) {
    return new AlgorithmRecord(
        label,
        newTag,
        name,
        revision,
        newCode,
        imported,
        parameters,
        given,
        budget,
        summary,
        citation,
        caveat);
  }
}
