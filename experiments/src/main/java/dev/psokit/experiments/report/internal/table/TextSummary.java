package dev.psokit.experiments.report.internal.table;

import dev.psokit.experiments.report.internal.analysis.Analysis;
import dev.psokit.experiments.report.internal.analysis.Verdict;
import dev.psokit.experiments.report.internal.table.Table.Cell;
import dev.psokit.experiments.report.internal.table.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The summary for a terminal. The verdict comes last, where it stays on the screen. */
public final class TextSummary {
  private static final int WIDTH = 100;
  private static final int MOST_PROBLEMS = 60;
  private static final int MOST_ALGORITHMS = 24;
  private static final int LONGEST_HEADING = 40;

  private final List<String> lines = new ArrayList<>();

  private TextSummary() {}

  /** Lines of at most 100 characters, each ending in a line feed. */
  public static String of(Analysis study, Verdict verdict, List<String> warnings) {
    TextSummary text = new TextSummary();
    if (study.problems().size() <= MOST_PROBLEMS && study.algorithms().size() <= MOST_ALGORITHMS) {
      ResultTables results = new ResultTables(study, 2);
      String best = study.algorithms().size() > 1 ? "; * is the best. " : ". ";
      text.table(results.medians(), "Medians" + best + results.measure() + results.marks());
    } else {
      text.wrap("", "The medians are too many to print; they are in the report.");
      text.lines.add("");
    }
    Table ranking = RankingTable.of(study);
    text.table(ranking, ranking.note());
    warnings.forEach(warning -> text.wrap("Note: ", warning));
    if (!warnings.isEmpty()) {
      text.lines.add("");
    }
    text.wrap("Verdict: ", verdict.headline());
    verdict.evidence().forEach(sentence -> text.wrap("  ", sentence));
    return text.lines.stream()
        .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private void table(Table table, String note) {
    for (Table block : table.blocks(part -> layOut(part).get(0).length() <= WIDTH)) {
      lines.addAll(layOut(block));
      lines.add("");
    }

    wrap("", note);
    lines.add("");
  }

  /** The heading, a rule and the rows, all of one length. */
  private static List<String> layOut(Table table) {
    boolean marked =
        table.rows().stream().flatMap(r -> r.cells().stream()).anyMatch(c -> !c.mark().isEmpty());
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(table.rows().size() + 1L).toList();
    append(lines, table.corner(), table.rows(), row -> shorten(row.heading().text()), -1);
    for (int c = 0; c < table.columns().size(); c++) {
      int column = c;
      append(
          lines,
          shorten(table.columns().get(c).text()),
          table.rows(),
          row -> text(row.cells().get(column), marked),
          marked ? 1 : 2);
    }
    List<String> text = new ArrayList<>(lines.stream().map(StringBuilder::toString).toList());
    text.add(1, "-".repeat(text.get(0).length()));
    return text;
  }

  /** Adds a column: flush right after a gap, or flush left if the gap is negative. */
  private static void append(
      List<StringBuilder> lines,
      String heading,
      List<Row> rows,
      Function<Row, String> cell,
      int gap) {
    List<String> texts = Stream.concat(Stream.of(heading), rows.stream().map(cell)).toList();
    int width = texts.stream().mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      lines
          .get(i)
          .append(
              gap < 0 ? StringUtils.rightPad(text, width) : StringUtils.leftPad(text, width + gap));
    }
  }

  /** A mark that holds only before correction is shown as "=". */
  private static String text(Cell cell, boolean marked) {
    String mark = cell.mark().length() > 1 ? "=" : StringUtils.leftPad(cell.mark(), 1);
    return marked ? (cell.best() ? "*" : " ") + cell.text() + " " + mark : cell.text();
  }

  private static String shorten(String heading) {
    return StringUtils.abbreviateMiddle(heading, "...", LONGEST_HEADING);
  }

  private void wrap(String prefix, String paragraph) {
    String start = prefix;
    String rest = paragraph;
    int room = WIDTH - prefix.length();
    while (rest.length() > room) {
      int space = rest.lastIndexOf(' ', room);
      int end = space > 0 ? space : room;
      lines.add(start + rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
      start = " ".repeat(prefix.length());
    }
    lines.add(start + rest);
  }
}
