package dev.psokit.experiments.report.internal.table;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Text in columns, for a terminal. It has no lambda, as those would slow {@code psokit list}. */
public final class Columns {
  private static final String GAP = "  ";

  private final List<List<String>> rows = new ArrayList<>();

  public Columns row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  public Columns row(String heading, Stream<String> cells) {
    rows.add(Stream.concat(Stream.of(heading), cells).toList());
    return this;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Prints the rows, all flush left. */
  public void print(PrintWriter out, String indent) {
    for (String line : lines(Integer.MAX_VALUE)) {
      out.println((indent + line).stripTrailing());
    }
  }

  /**
   * The rows, which have one length, with so many columns flush left and the others flush right.
   */
  public List<String> lines(int flushLeft) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append(c < flushLeft ? row.get(c) : padding)
            .append(c < flushLeft ? padding : row.get(c))
            .append(GAP);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
