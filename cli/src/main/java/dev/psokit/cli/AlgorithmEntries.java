package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.experiments.study.AlgorithmEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the names of {@code --algorithms} with the values of {@code --set}. */
final class AlgorithmEntries {
  static final String FORM = "ALGORITHM.KEY=VALUE";

  private AlgorithmEntries() {}

  static List<AlgorithmEntry> of(List<String> names, List<String> assignments) {
    Map<String, AlgorithmEntry> entries = new LinkedHashMap<>();
    for (String name : names) {
      entries.put(Names.normal(name), AlgorithmEntry.of(name));
    }
    for (String text : assignments) {
      Map.Entry<String, String> assignment = Values.assignment(text, FORM);
      String key = assignment.getKey().strip();
      int dot = key.lastIndexOf('.');
      if (dot < 1) {
        throw new InvalidInputException("--set needs " + FORM + ", not '" + text + "'");
      }
      // The name of a part's parameter has a dot of its own, and so may the name of a plug-in.
      while (dot > 0 && !entries.containsKey(Names.normal(key.substring(0, dot)))) {
        dot = key.lastIndexOf('.', dot - 1);
      }
      if (dot < 1) {
        throw new InvalidInputException(
            "--set "
                + text
                + " names none of the algorithms: "
                + String.join(", ", entries.keySet()));
      }
      String parameter = key.substring(dot + 1);
      entries.computeIfPresent(
          Names.normal(key.substring(0, dot)),
          (name, entry) -> entry.set(parameter, assignment.getValue()));
    }
    return List.copyOf(entries.values());
  }
}
