package dev.psokit.experiments.bias.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.report.internal.export.CsvFile;
import dev.psokit.experiments.report.internal.page.ChartData;
import dev.psokit.experiments.report.internal.page.Html;
import dev.psokit.experiments.report.internal.table.Columns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page and the CSV file of some findings. */
public record BiasFiles(List<Finding> findings) {
  public static final String PAGE = "bias.html";
  public static final String RATIOS = "bias.csv";
  private static final int FORMAT = 1;

  /** Writes both into the study's folder, and returns the page. */
  public Path write(Path folder, Consumer<String> notices) throws IOException {
    String columns =
        Arrays.stream(Contrast.values())
            .map(contrast -> contrast.name().toLowerCase(Locale.ROOT))
            .map(name -> name + "," + name + "_p")
            .collect(Collectors.joining(","));
    CsvFile csv = new CsvFile("format,algorithm,runs," + columns + ",verdict,remark");
    for (Finding finding : findings) {
      csv.add(FORMAT, finding.label(), finding.runs());
      for (Contrast contrast : Contrast.values()) {
        csv.add(finding.ratio(contrast).value(), finding.ratio(contrast).p());
      }
      csv.endRow(finding.verdict(), finding.remark());
    }
    csv.save(folder.resolve(RATIOS), notices);
    return Html.replace(folder.resolve(PAGE), "bias/bias.jte", this, notices);
  }

  /** The verdicts and the ratios, as lines for a terminal. */
  public List<String> lines() {
    Columns verdicts = new Columns();
    Columns ratios = new Columns().row("", Stream.of(Contrast.values()).map(Contrast::words));
    for (Finding finding : findings) {
      String label = Words.inert(finding.label());
      Stream<Ratio> all = Stream.of(Contrast.values()).map(finding::ratio);
      verdicts.row(label, finding.verdict(), finding.remark());
      ratios.row(label, all.map(ratio -> ratio.text() + " (" + Words.p(ratio.p()) + ")"));
    }
    List<String> lines = new ArrayList<>(verdicts.lines(3));
    lines.add("");
    lines.add(
        "Geometric mean of the error ratios between places of the optimum (and p). Above 10 counts.");
    lines.addAll(ratios.lines(1));
    return lines;
  }

  /** The finding in one sentence. */
  public String headline() {
    if (findings.size() == 1) {
      return findings.get(0).label() + ": " + findings.get(0).verdict();
    }
    long biased = findings.stream().filter(Finding::isBiased).count();
    return "A bias was found in " + biased + " of " + findings.size() + " algorithms";
  }

  /** The chart's series are the contrasts, where a report's are algorithms. */
  public String series() {
    List<String> labels = Arrays.stream(Contrast.values()).map(Contrast::words).toList();
    return ChartData.unranked(labels, Errors.FLOOR, List.of());
  }

  /** For each algorithm, the logarithm of each ratio. */
  public String chart() {
    ObjectNode data = JsonNodeFactory.instance.objectNode().put("limit", Math.log10(Ratio.LIMIT));
    ArrayNode rows = data.putArray("rows");
    for (Finding finding : findings) {
      ArrayNode exponents = rows.addObject().put("label", finding.label()).putArray("exponents");
      for (Contrast contrast : Contrast.values()) {
        double exponent = Math.log10(finding.ratio(contrast).value());
        exponents.add(Double.isFinite(exponent) ? exponent : null);
      }
    }
    return data.toString();
  }

  /** The script that draws the chart. */
  public String script() {
    return Html.resource("/dev/psokit/experiments/bias/internal/ratios.js");
  }
}
