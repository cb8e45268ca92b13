package dev.psokit.experiments.report.internal.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.report.internal.analysis.Analysis;
import dev.psokit.experiments.report.internal.analysis.CostSample;
import dev.psokit.experiments.report.internal.analysis.CurveMarks;
import dev.psokit.experiments.report.internal.analysis.MeanRanks;
import dev.psokit.experiments.report.internal.analysis.ProblemResult;
import dev.psokit.experiments.report.internal.analysis.Targets;
import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.statistics.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The JSON that the page's scripts draw. Errors travel as their logarithms, with {@link #ZERO} for
 * 0 and null for no usable value.
 */
public final class ChartData {
  private static final int ZERO = -999;
  private static final int MOST_POINTS = 51;
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private ChartData() {}

  /** What all charts share. The order and those shown are places among the labels. */
  static String study(
      List<String> labels,
      List<Integer> order,
      List<Integer> shown,
      double precision,
      List<ProblemResult> problems) {
    ObjectNode data = JSON.objectNode().put("zero", ZERO).put("precision", precision);
    labels.forEach(data.putArray("labels")::add);
    order.forEach(data.putArray("order")::add);
    shown.forEach(data.putArray("shown")::add);
    long end =
        problems.stream()
            .flatMap(problem -> problem.samples().stream())
            .mapToLong(CostSample::mostEvaluations)
            .max()
            .orElse(1);
    Arrays.stream(CurveMarks.covering(end)).forEach(data.putArray("grid")::add);
    return data.toString();
  }

  /** The same for a page that shows every label, in the given order. */
  public static String unranked(
      List<String> labels, double precision, List<ProblemResult> problems) {
    List<Integer> all = IntStream.range(0, labels.size()).boxed().toList();
    return study(labels, all, all, precision, problems);
  }

  /** The critical-difference diagram. */
  public static String ranks(MeanRanks ranking) {
    ObjectNode data = JSON.objectNode().put("criticalDifference", ranking.criticalDifference());
    ranking.order().forEach(data.putArray("order")::add);
    ranking.order().stream().map(ranking::meanRank).forEach(data.putArray("ranks")::add);
    ArrayNode groups = data.putArray("groups");
    ranking.groups().forEach(group -> group.forEach(groups.addArray()::add));
    return data.toString();
  }

  /** The share of targets reached, against evaluations. */
  public static String targets(Analysis study, Targets targets) {
    ObjectNode data = JSON.objectNode().put("dimension", targets.dimension());
    List<Integer> traced = study.algorithms().stream().filter(targets::hasCurve).toList();
    data.put("end", traced.stream().mapToLong(targets::end).max().orElse(1));
    ArrayNode curves = data.putArray("curves");
    for (int a : traced) {
      ObjectNode curve = curves.addObject().put("algorithm", a).put("end", targets.end(a));
      Arrays.stream(targets.curve(a)).forEach(curve.putArray("shares")::add);
    }
    return data.toString();
  }

  /** One problem's convergence curves and box plots. Its samples are in the labels' order. */
  public static String problem(ProblemResult problem) {
    ObjectNode data = JSON.objectNode().put("errors", problem.hasErrors());
    if (problem.hasErrors()) {
      data.put("gap", "Error").put("measure", "Final error");
    } else {
      String better = problem.problem().goal() == Goal.MAXIMIZE ? "higher" : "lower";
      String best = Words.value(problem.shown(problem.bestCost()));
      data.put("gap", "Distance from the best found, " + best);
      data.put("measure", "Final value (" + better + " is better)");
    }
    ArrayNode samples = data.putArray("samples");
    for (int a = 0; a < problem.samples().size(); a++) {
      if (!problem.sample(a).isEmpty()) {
        addSample(samples.addObject().put("algorithm", a), problem, problem.sample(a));
      }
    }
    return data.toString();
  }

  private static void addSample(ObjectNode data, ProblemResult problem, CostSample sample) {
    data.put("end", sample.mostEvaluations());
    data.put("runs", sample.tally().runs()).put("usable", sample.tally().usable());
    double[] none = {};
    boolean banded = sample.tally().runs() > 1;
    addGaps(data.putArray("median"), problem, sample.curve(2));
    addGaps(data.putArray("lower"), problem, banded ? sample.curve(1) : none);
    addGaps(data.putArray("upper"), problem, banded ? sample.curve(3) : none);
    double[] values = Arrays.stream(sample.usableCosts()).map(problem::shown).toArray();
    Summary summary = Summary.of(values);
    double[] box =
        values.length == 0
            ? none
            : DoubleStream.of(0, .25, .5, .75, 1).map(summary::quantile).toArray();
    addFinals(data.putArray("box"), problem, box);
    addFinals(data.putArray("points"), problem, values.length <= MOST_POINTS ? values : none);
  }

  private static void addFinals(ArrayNode array, ProblemResult problem, double[] values) {
    if (problem.hasErrors()) {
      addGaps(array, problem, values);
    } else {
      Arrays.stream(values).forEach(array::add);
    }
  }

  private static void addGaps(ArrayNode array, ProblemResult problem, double[] costs) {
    for (double cost : costs) {
      double gap = problem.gap(cost);
      if (!Double.isFinite(gap)) {
        array.addNull();
      } else if (gap == 0) {
        array.add(ZERO);
      } else {
        array.add(Math.rint(1e4 * Math.log10(gap)) / 1e4);
      }
    }
  }
}
