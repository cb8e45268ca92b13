package dev.psokit.experiments.reproduce.internal;

import dev.psokit.experiments.report.internal.analysis.CostSample;
import dev.psokit.experiments.report.internal.analysis.ProblemResult;
import dev.psokit.experiments.report.internal.page.ChartData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The convergence curves that a paper shows, as the report's charts take them.
 *
 * @param problems by title, with a sample for each label
 */
public record Curves(List<String> labels, Map<String, ProblemResult> problems) {
  static final Curves NONE = new Curves(List.of(), Map.of());

  /** The papers' curves run far below the precision at which a report lets errors tie. */
  private static final double NO_PRECISION = 0;

  static Curves of(PaperResult paper) {
    Protocol protocol = paper.protocol();
    Protocol.Figure figure = protocol.figure();
    if (figure == null) {
      return NONE;
    }
    Map<String, ProblemResult> problems = new LinkedHashMap<>();
    for (String function : protocol.functionsOr(figure.functions())) {
      List<StoredParts.Place> places =
          figure.columns().stream()
              .map(column -> paper.parts().place(column, function, figure.dimension()))
              .toList();
      List<CostSample> samples =
          places.stream()
              .map(
                  at ->
                      CostSample.read(
                          at.folder(), at.algorithm(), at.problem(), NO_PRECISION, run -> {}))
              .toList();
      problems.put(
          protocol.numbered(function) + ", D = " + figure.dimension(),
          new ProblemResult(places.get(0).problem(), samples, NO_PRECISION));
    }
    return new Curves(figure.columns(), problems);
  }

  /** What all the page's charts share. */
  public String chartData() {
    return ChartData.unranked(labels, NO_PRECISION, List.copyOf(problems.values()));
  }
}
