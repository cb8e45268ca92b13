package dev.psokit.experiments.reproduce.internal;

import dev.psokit.core.Algorithms;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.problems.Problems;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the runs of a printed cell among the folders of a paper's studies. */
final class StoredParts {
  private final Protocol protocol;
  private final List<StudyFolder> folders;
  private final List<Long> iterations;
  private final Map<Place, RunFigures> samples = new HashMap<>();

  /** Where one column's runs on one function are. */
  record Place(StudyFolder folder, StoredAlgorithm algorithm, StoredProblem problem) {}

  StoredParts(Protocol protocol, Path root) {
    this.protocol = protocol;
    this.folders =
        protocol.parts().stream()
            .map(part -> StudyFolder.open(root.resolve(part.folder())))
            .toList();
    this.iterations =
        protocol.tables().stream().flatMap(table -> Stream.ofNullable(table.iteration())).toList();
  }

  List<StudyFolder> folders() {
    return folders;
  }

  /** The paper's algorithms and problems whose stored runs are not of today's revision. */
  List<String> outdated() {
    Stream<String> algorithms =
        folders.stream()
            .flatMap(folder -> folder.algorithms().stream())
            .filter(stored -> protocol.columns().containsKey(stored.label()))
            .filter(stored -> stored.revision() != Algorithms.named(stored.name()).revision())
            .map(StoredAlgorithm::label);
    Stream<String> problems =
        folders.stream()
            .flatMap(folder -> folder.problems().stream())
            .filter(stored -> protocol.functions().containsValue(stored.name()))
            .filter(stored -> stored.revision() != Problems.named(stored.name()).revision())
            .map(StoredProblem::name);
    return Stream.concat(algorithms, problems).distinct().toList();
  }

  RunFigures sample(String column, String function, int dimension) {
    return samples.computeIfAbsent(
        place(column, function, dimension),
        place ->
            new RunFigures(place.folder().runs(place.algorithm(), place.problem()), iterations));
  }

  Place place(String column, String function, int dimension) {
    String label = protocol.same().getOrDefault(column, column);
    String name = protocol.problem(function);
    for (StudyFolder folder : folders) {
      for (StoredAlgorithm algorithm : folder.algorithms()) {
        for (StoredProblem problem : folder.problems()) {
          if (algorithm.label().equals(label)
              && problem.name().equals(name)
              && problem.dimension() == dimension) {
            return new Place(folder, algorithm, problem);
          }
        }
      }
    }
    throw new IllegalStateException(
        "no study runs " + label + " on " + name + ", D = " + dimension);
  }
}
