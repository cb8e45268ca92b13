package dev.psokit.experiments.reproduce.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a reader must know about some printed values. A list that is left empty matches all.
 *
 * @param compared false if ours cannot be compared with them
 * @param corrected for each column, what was meant on each of the listed functions
 */
public record Remark(
    List<Integer> tables,
    List<String> columns,
    List<String> functions,
    List<Statistic> statistics,
    String text,
    boolean misprint,
    @Nullable Boolean compared,
    Map<String, List<Double>> corrected) {

  boolean concerns(PrintedValue printed) {
    return allows(tables, printed.table())
        && allows(columns, printed.column())
        && allows(functions, printed.function())
        && allows(statistics, printed.statistic());
  }

  private static <T> boolean allows(List<T> listed, T value) {
    return listed.isEmpty() || listed.contains(value);
  }

  boolean forbidsComparing() {
    return compared != null && !compared;
  }

  Optional<Double> correction(PrintedValue printed) {
    return Optional.ofNullable(corrected.get(printed.column()))
        .map(values -> values.get(functions.indexOf(printed.function())));
  }
}
