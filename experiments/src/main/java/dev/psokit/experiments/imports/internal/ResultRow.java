package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.StudyLimits;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One run as its file states it. A whole number that it does not give is {@link #ABSENT}.
 *
 * @param place its file, and its line or column
 * @param budget the evaluations of which the checkpoints are shares, or 0 if it has none
 */
public record ResultRow(
    Layout layout,
    String place,
    String algorithm,
    String problem,
    int dimension,
    int instance,
    int run,
    long evaluations,
    OptionalDouble bestValue,
    OptionalDouble error,
    boolean feasible,
    long budget,
    List<Double> checkpoints) {
  static final int ABSENT = -1;

  InvalidInputException refusal(String message) {
    return new InvalidInputException(place + ": " + message);
  }

  /** A name from a path, which must do as a label. */
  static String name(Path file, String text) {
    try {
      return StudyLimits.label("name", text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The problem that it names, in any letter case, or as a class without its package. */
  Optional<ProblemRecord> problemAmong(List<ProblemRecord> records) {
    List<ProblemRecord> sized =
        records.stream().filter(one -> one.dimension() == dimension).toList();
    List<ProblemRecord> classes =
        sized.stream()
            .filter(one -> one.foundByName() && one.name().endsWith("." + problem))
            .toList();
    return sized.stream()
        .filter(one -> Names.normal(one.name()).equals(Names.normal(problem)))
        .min(Comparator.comparing(one -> !one.name().equals(problem)))
        .or(() -> classes.size() == 1 ? Optional.of(classes.get(0)) : Optional.empty());
  }
}
