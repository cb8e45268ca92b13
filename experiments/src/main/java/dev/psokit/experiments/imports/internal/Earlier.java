package dev.psokit.experiments.imports.internal;

import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.Manifest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What becomes of the runs that a folder has imported before. */
public enum Earlier {
  /** They all stay. */
  KEPT,
  /** Those go that are of an algorithm on a problem which the new runs have too. */
  REPLACED,
  /** Those go that came from a jMetal experiment, so that the folder follows the experiment. */
  REFRESHED;

  /** The settings without the runs that go, and without what only those runs brought. */
  Manifest takenFrom(Manifest stored, List<ResultRow> rows) {
    Map<List<?>, ResultRow> pairs = new HashMap<>();
    rows.forEach(
        row -> pairs.putIfAbsent(List.of(row.algorithm(), row.problem(), row.dimension()), row));
    Set<List<String>> gone = new HashSet<>();
    for (AlgorithmRecord algorithm : stored.algorithms()) {
      if (this == REFRESHED && algorithm.name().equals(Layout.JMETAL.storedName)) {
        stored.problems().forEach(problem -> gone.add(List.of(algorithm.tag(), problem.tag())));
      } else if (this == REPLACED) {
        pairs.values().stream()
            .filter(row -> row.algorithm().equals(algorithm.label()))
            .flatMap(row -> row.problemAmong(stored.problems()).stream())
            .forEach(problem -> gone.add(List.of(algorithm.tag(), problem.tag())));
      }
    }
    List<Manifest.Imported> imports =
        stored.imports().stream()
            .filter(pair -> !gone.contains(List.of(pair.algorithm(), pair.problem())))
            .toList();
    Manifest rest = stored.with(stored.algorithms(), stored.problems(), stored.parts(), imports);
    return rest.with(
        stored.algorithms().stream()
            .filter(
                one ->
                    !one.imported()
                        || imports.stream().anyMatch(pair -> pair.algorithm().equals(one.tag())))
            .toList(),
        stored.problems().stream().filter(one -> rest.plans(one) || rest.hasImports(one)).toList(),
        stored.parts(),
        imports);
  }
}
