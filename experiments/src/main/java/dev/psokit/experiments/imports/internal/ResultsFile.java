package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.files.internal.table.DataTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table with a row for each run. */
final class ResultsFile {
  private static final List<String> NEEDED = List.of("algorithm", "problem", "dimension");
  private static final List<String> READ =
      List.of(
          "algorithm",
          "problem",
          "dimension",
          "best_value",
          "error",
          "run",
          "instance",
          "evaluations",
          "feasible");

  /** The further columns of a study's own runs.csv. */
  private static final Set<String> UNUSED = Set.of("seed", "seconds", "imported");

  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(inf|infinity)");
  private static final Pattern COMMENT = Pattern.compile("(?:#+|%+|//|!)\\s*(.+)");
  private static final Set<String> YES = Set.of("", "true", "yes", "1");
  private static final Set<String> NO = Set.of("false", "no", "0");

  private final Path file;
  private final DataTable table;

  private ResultsFile(Path file) {
    this.file = file;
    this.table = DataTable.readAnyCase(file, READ);
  }

  /** Every row, or a refusal that names the first bad one. */
  static List<ResultRow> read(Path file, Consumer<String> notices) {
    ResultsFile results = new ResultsFile(file);
    results.checkColumns(notices);
    List<ResultRow> rows = IntStream.range(0, results.table.rows()).mapToObj(results::row).toList();
    checkComments(rows, ResultRow::algorithm);
    checkComments(rows, ResultRow::problem);
    return rows;
  }

  /** A name such as #1 is a label, but #DE beside DE is a row that was commented out. */
  private static void checkComments(List<ResultRow> rows, Function<ResultRow, String> column) {
    Set<String> names = rows.stream().map(column).collect(Collectors.toSet());
    for (ResultRow row : rows) {
      Matcher comment = COMMENT.matcher(column.apply(row));
      if (comment.matches() && names.contains(comment.group(1))) {
        throw row.refusal(
            "the row is commented out; remove the line, or its first sign if it is a run");
      }
    }
  }

  private void checkColumns(Consumer<String> notices) {
    Optional<String> missing = NEEDED.stream().filter(name -> !table.has(name)).findFirst();
    if (missing.isPresent() || !(table.has("best_value") || table.has("error"))) {
      throw new InvalidInputException(
          "%s, line %s: no column is named %s; the file needs algorithm, problem, dimension, and best_value or error, and has %s"
              .formatted(
                  file,
                  table.headerLine(),
                  missing.orElse("best_value or error"),
                  String.join(", ", table.names())));
    }
    boolean unknown =
        table.names().stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .anyMatch(name -> !READ.contains(name) && !UNUSED.contains(name));
    List<String> read = READ.stream().filter(table::has).toList();
    if (unknown && table.names().size() > read.size()) {
      notices.accept(
          "of the columns of %s, only these are read: %s".formatted(file, String.join(", ", read)));
    }
  }

  private ResultRow row(int row) {
    if (text(row, "dimension").isEmpty()) {
      throw table.refusal(row, "dimension", "the cell is empty; fill it in");
    }
    ResultRow read =
        new ResultRow(
            Layout.TABLE,
            file + ", line " + table.line(row),
            name(row, "algorithm"),
            name(row, "problem"),
            (int) whole(row, "dimension", 1, Limits.DIMENSION),
            (int) whole(row, "instance", 1, Integer.MAX_VALUE),
            (int) whole(row, "run", 0, Integer.MAX_VALUE),
            whole(row, "evaluations", 1, Limits.EVALUATIONS),
            result(row, "best_value"),
            result(row, "error"),
            feasible(row),
            0,
            List.of());
    if (read.bestValue().isEmpty() && read.error().isEmpty()) {
      throw read.refusal("the run has no best_value and no error; write Inf if it found nothing");
    }
    return read;
  }

  private String text(int row, String column) {
    return table.has(column) ? table.text(row, column) : "";
  }

  private String name(int row, String column) {
    // The apostrophe with which a name is kept from being a spreadsheet's formula is no part of it.
    String name = text(row, column).replaceFirst("^'(?=[=+@-])", "");
    if (name.isEmpty()) {
      throw table.refusal(row, column, "the cell is empty; fill it in");
    }
    try {
      return StudyLimits.label("name", name);
    } catch (InvalidInputException e) {
      throw table.refusal(row, column, String.valueOf(e.getMessage()));
    }
  }

  private long whole(int row, String column, long least, long most) {
    if (text(row, column).isEmpty()) {
      return ResultRow.ABSENT;
    }
    double value = table.number(row, column);
    if (value < 1000 && text(row, column).matches("\\d{1,3}[.,]\\d{3}")) {
      throw table.refusal(
          row, column, text(row, column) + " may have decimals or thousands; write only digits");
    }
    if (value != Math.rint(value) || value < (double) least || value > (double) most) {
      throw table.refusal(
          row,
          column,
          "it must be a whole number from %s to %s, not %s"
              .formatted(least, most, text(row, column)));
    }
    return (long) value;
  }

  private OptionalDouble result(int row, String column) {
    String text = text(row, column);
    if (text.equalsIgnoreCase("NaN")) {
      throw table.refusal(row, column, "NaN is no result; write Inf for a run that found nothing");
    }
    if (INFINITE.matcher(text).matches()) {
      return OptionalDouble.of(
          text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return text.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(table.number(row, column) + 0.0);
  }

  private boolean feasible(int row) {
    String text = text(row, "feasible").toLowerCase(Locale.ROOT);
    if (!YES.contains(text) && !NO.contains(text)) {
      throw table.refusal(row, "feasible", "it must be true or false");
    }
    return YES.contains(text);
  }
}
