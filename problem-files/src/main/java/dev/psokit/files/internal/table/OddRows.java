package dev.psokit.files.internal.table;

import dev.psokit.files.internal.table.Separator.Line;
import dev.psokit.files.internal.text.TextFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that hold numbers but are no data: those that are commented out, and summaries of
 * other rows. Only an unused column can hide them, as any other would not read as a number.
 */
final class OddRows {
  /** A spreadsheet's error, such as #N/A or #DIV/0!, is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("#(?!N/A$|NV$|[A-Z/0]++[!?]$|#++$)|%|//|!");

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(?:(?:grand|sub)[ -]?)?(?:totals?|sums?|means?|averages?|avg\\.?|median|summe|gesamt|Σ|std\\.? ?dev\\.?|standard deviation)(?: (?:of )?all)?"
              + "(?: ?\\([^()]*+\\))? ?[:=]?");

  /** Words that are as likely to be the grade of an ordinary row. */
  private static final Pattern GRADE = Pattern.compile("(?i)average|median");

  /** A sheet may show a sum or a mean with as few as three digits. */
  private static final double SHOWN = 5e-3;

  private final List<Integer> used;
  private final double[] sums;
  private int rows;
  private boolean anyPlain;
  private @Nullable Finding comment;

  /** The first row with a summary's word, while only such rows have followed it. */
  private @Nullable Finding closing;

  private boolean anyWord;
  private boolean allLabelled = true;

  /** A row's line, and what is wrong with it. */
  record Finding(int line, String complaint) {}

  OddRows(Header header) {
    used = header.places().values().stream().map(places -> places.get(0)).toList();
    sums = new double[used.size()];
  }

  /** Takes the next row, and gives an odd one as soon as that is certain. */
  Optional<Finding> take(Line line) {
    return comment(line).or(() -> summary(line));
  }

  /** Gives a summary that is known as one only because it ends the table. */
  Optional<Finding> end() {
    return Optional.ofNullable(closing);
  }

  /** Where every row begins with the sign, it belongs to a label such as #1. */
  private Optional<Finding> comment(Line line) {
    if (!line.marked() && (used.contains(0) || !COMMENT.matcher(line.cells().get(0)).lookingAt())) {
      anyPlain = true;
    } else if (comment == null) {
      comment =
          new Finding(
              line.number(),
              "the row is commented out; remove the line, or its first sign if it is data");
    }
    return anyPlain ? Optional.ofNullable(comment) : Optional.empty();
  }

  /** Beyond the first column, a word such as "average" may also be a grade of an ordinary row. */
  private Optional<Finding> summary(Line line) {
    List<String> cells = line.cells();
    int column =
        IntStream.range(0, cells.size())
            .filter(i -> !used.contains(i) && SUMMARY.matcher(cells.get(i)).matches())
            .findFirst()
            .orElse(-1);
    boolean labelled = !used.contains(0) && !cells.get(0).isEmpty();
    if (column < 0) {
      closing =
          allLabelled && !labelled && summarises(line)
              ? new Finding(
                  line.number(),
                  "the row has no label, and holds the totals or the means of those above it; remove the line, or give it a label if it is data")
              : null;
    } else {
      Finding found =
          new Finding(
              line.number(),
              TextFile.quoted(cells.get(column))
                  + " marks a summary of rows; remove the line, or that word if it is data");
      if ((column == 0 && !cells.get(0).equalsIgnoreCase("median")) || summarises(line)) {
        return Optional.of(found);
      }
      boolean grade =
          column > 0
              && GRADE.matcher(cells.get(column)).matches()
              && IntStream.range(0, sums.length)
                  .noneMatch(i -> shows(value(line, i), sums[i] / rows));
      closing = anyWord || rows == 0 || grade ? closing : found;
      anyWord = true;
    }
    Arrays.setAll(sums, i -> sums[i] + value(line, i));
    rows++;
    allLabelled &= labelled;
    return Optional.empty();
  }

  /** Whether each of its numbers is the sum or the mean of those above it. */
  private boolean summarises(Line line) {
    int[] numbers = IntStream.range(0, sums.length).filter(i -> !Double.isNaN(sums[i])).toArray();
    return rows > 1
        && numbers.length > 0
        && Arrays.stream(numbers)
            .allMatch(i -> shows(value(line, i), sums[i]) || shows(value(line, i), sums[i] / rows));
  }

  private static boolean shows(double cell, double exact) {
    return Math.abs(cell - exact) <= SHOWN * Math.abs(exact);
  }

  private double value(Line line, int place) {
    String cell = DataTable.cell(line, used.get(place));
    DecimalMark mark = DecimalMark.POINT.reads(cell) ? DecimalMark.POINT : DecimalMark.COMMA;
    return mark.reads(cell) ? mark.value(cell) : Double.NaN;
  }
}
