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
      int dot = assignment.getKey().lastIndexOf('.');
      if (dot < 1) {
        throw new InvalidInputException("--set needs " + FORM + ", not '" + text + "'");
      }
      String name = Names.normal(assignment.getKey().substring(0, dot));
      AlgorithmEntry entry = entries.get(name);
      if (entry == null) {
        throw new InvalidInputException(
            "--set "
                + text
                + " names none of the algorithms: "
                + String.join(", ", entries.keySet()));
      }
      entries.put(name, entry.set(assignment.getKey().substring(dot + 1), assignment.getValue()));
    }
    return List.copyOf(entries.values());
  }
}
