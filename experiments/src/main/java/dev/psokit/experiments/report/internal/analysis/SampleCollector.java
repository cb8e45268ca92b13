package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.core.TracePoint;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.store.StoredRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Takes one algorithm's runs on one problem, one at a time, and keeps little of each. */
final class SampleCollector {
  private final double precision;
  private final Tally tally;
  private final DoubleStream.Builder costs = DoubleStream.builder();
  private final List<double[]> curves = new ArrayList<>();

  /** Errors below a positive precision will count as 0. */
  SampleCollector(double precision, int planned, List<FailedRun> failures) {
    this.precision = precision;
    this.tally = new Tally(planned, failures);
    for (int i = 0; i < failures.size(); i++) {
      costs.add(Cost.UNUSABLE);
      curves.add(new double[] {Cost.UNUSABLE});
    }
  }

  void add(StoredRun run) {
    tally.add(run);
    costs.add(Cost.of(run));
    List<TracePoint> trace = run.trace();
    if (run.imported() && trace.isEmpty()) {
      return;
    }
    double[] curve = new double[CurveMarks.index(run.evaluations()) + 1];
    Arrays.fill(curve, Cost.UNUSABLE);
    for (TracePoint point : trace) {
      Arrays.fill(curve, CurveMarks.index(point.evaluations()), curve.length, Cost.of(run, point));
    }
    curve[curve.length - 1] = Cost.of(run);
    curves.add(curve);
  }

  CostSample sample() {
    double[] finals = costs.build().toArray();
    double[] rounded = Arrays.stream(finals).map(this::rounded).toArray();
    if (curves.isEmpty() || curves.size() < finals.length) {
      double share = Arrays.stream(finals).map(Targets::shareReachedBy).average().orElse(0);
      return new CostSample(tally, rounded, new double[3][0], new double[] {share});
    }
    int length = CurveMarks.index(tally.mostEvaluations()) + 1;
    double[][] quartiles = new double[3][length];
    double[] targets = new double[length];
    double[] column = new double[curves.size()];
    for (int i = 0; i < length; i++) {
      for (int run = 0; run < column.length; run++) {
        double cost = CurveMarks.at(curves.get(run), i);
        targets[i] += Targets.shareReachedBy(cost) / column.length;
        column[run] = rounded(cost);
      }
      Summary summary = Summary.of(column);
      for (int q = 0; q < quartiles.length; q++) {
        quartiles[q][i] = summary.quantile((q + 1) / 4.0);
      }
    }
    return new CostSample(tally, rounded, quartiles, targets);
  }

  private double rounded(double cost) {
    return tally.hasErrors() && precision > 0 && cost < precision ? 0 : cost;
  }
}
