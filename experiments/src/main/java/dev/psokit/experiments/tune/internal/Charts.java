package dev.psokit.experiments.tune.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.plugin.Domain.Choices;
import dev.psokit.core.plugin.Domain.Interval;
import dev.psokit.experiments.report.internal.page.ChartData;
import dev.psokit.experiments.report.internal.page.Html;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JSON that the charts of a tuning's page draw, and their script. */
public record Charts(Findings findings) {
  private static final int MOST_DOTS = 200;

  /** What all charts share. */
  public String shared() {
    return ChartData.unranked(
        List.of(FinalTest.DEFAULTS, FinalTest.TUNED), Score.PRECISION, List.of());
  }

  /** For each problem, the pairs of the final test from better to worse. */
  public String pairs() {
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    for (TestedProblem comparison : findings.comparisons()) {
      ArrayNode counts = rows.addObject().put("label", comparison.problem()).putArray("counts");
      comparison.pairs().counts().forEach(counts::add);
    }
    return rows.toString();
  }

  /** For each axis its labels and the candidates' values, each as a position and a text. */
  public String values() {
    ParameterSpace space = findings.design().plan().space();
    List<Candidate> all = findings.outcome().tried();
    int dots = Math.min(MOST_DOTS, all.size());
    List<Candidate> tried =
        IntStream.range(0, dots).mapToObj(i -> all.get(i * all.size() / dots)).toList();
    List<Candidate> survivors = findings.outcome().survivors();
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    for (TunedAxis axis : space.axes()) {
      ObjectNode row =
          rows.addObject().put("label", axis.name()).put("choice", axis.range() instanceof Choices);
      ArrayNode ticks = row.putArray("ticks");
      ticks(axis).forEach(value -> add(ticks, axis, value));
      add(row.putArray("tried"), axis, tried);
      add(row.putArray("survivors"), axis, survivors.subList(1, survivors.size()));
      add(row.putArray("winner"), axis, survivors.subList(0, 1));
      add(row.putArray("defaults"), axis, List.of(space.defaults()));
    }
    return rows.toString();
  }

  private static List<String> ticks(TunedAxis axis) {
    if (!(axis.range() instanceof Interval range)) {
      return ((Choices) axis.range()).names();
    }
    return Stream.of(
            Numbers.text(range.least()), new Scale(range).value(0.5), Numbers.text(range.most()))
        .distinct()
        .toList();
  }

  private static void add(ArrayNode points, TunedAxis axis, List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      String value = candidate.coordinates().get(axis.name());
      if (value != null) {
        add(points, axis, value);
      }
    }
  }

  /** A default that lies outside the range is left out. */
  private static void add(ArrayNode points, TunedAxis axis, String value) {
    double position;
    if (axis.range() instanceof Interval range) {
      position = new Scale(range).position(value);
    } else {
      List<String> names = ((Choices) axis.range()).names();
      position = (names.indexOf(value) + 0.5) / names.size();
    }
    if (position >= 0 && position <= 1) {
      points.addArray().add(Math.rint(1000 * position) / 1000).add(value);
    }
  }

  /** The script that draws them. */
  public String script() {
    return Html.resource("/dev/psokit/experiments/tune/internal/tuning.js");
  }
}
