package dev.psokit.experiments.report.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Text in columns, for a terminal. */
public final class Columns {
  private final List<List<String>> rows = new ArrayList<>();

  public Columns row(List<String> cells) {
    rows.add(cells.stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList());
    return this;
  }

  /** The rows, with so many columns flush left and the others flush right. */
  public List<String> lines(int flushLeft) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    Arrays.setAll(
        widths,
        c ->
            rows.stream()
                .mapToInt(row -> c < row.size() ? row.get(c).length() : 0)
                .max()
                .orElse(0));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        c ->
                            c < flushLeft
                                ? StringUtils.rightPad(row.get(c), widths[c])
                                : StringUtils.leftPad(row.get(c), widths[c]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }
}
