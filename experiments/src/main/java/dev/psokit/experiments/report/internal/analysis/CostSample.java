package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.experiments.statistics.Summary;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/**
 * One algorithm's runs on one problem, as {@link Cost}s. The arrays that it hands out are shared.
 */
public final class CostSample {
  /** Lower median first; of equal medians, the larger share of usable runs. */
  public static final Comparator<CostSample> BEST_FIRST =
      Comparator.comparingDouble(CostSample::median)
          .thenComparingDouble(sample -> -(double) sample.tally.usable() / sample.tally.runs());

  private final Tally tally;
  private final double[] costs;
  private final double[][] quartiles;
  private final double[] targetCurve;
  private final Summary all;

  CostSample(Tally tally, double[] costs, double[][] quartiles, double[] targetCurve) {
    this.tally = tally;
    this.costs = costs;
    this.quartiles = quartiles;
    this.targetCurve = targetCurve;
    this.all = Summary.of(costs);
  }

  /** Reads the runs one at a time, showing each to the listener as well. */
  public static CostSample read(
      StudyFolder folder,
      StoredAlgorithm algorithm,
      StoredProblem problem,
      double precision,
      Consumer<StoredRun> listener) {
    SampleCollector collector =
        new SampleCollector(
            precision, folder.plannedRuns(algorithm, problem), folder.failures(algorithm, problem));
    folder.forEachRun(algorithm, problem, listener.andThen(collector::add));
    return collector.sample();
  }

  CostSample withCosts(DoubleUnaryOperator change) {
    return new CostSample(
        tally, Arrays.stream(costs).map(change).toArray(), quartiles, targetCurve);
  }

  public Tally tally() {
    return tally;
  }

  public boolean isEmpty() {
    return costs.length == 0;
  }

  /** The cost of every run that finished or failed. */
  public double[] costs() {
    return costs;
  }

  public double[] usableCosts() {
    return Arrays.stream(costs).filter(Double::isFinite).toArray();
  }

  /** The median over all runs, the unusable ones ranking last. */
  public double median() {
    return all.median();
  }

  /** The interquartile range over all runs. */
  public double interquartileRange() {
    return all.interquartileRange();
  }

  /**
   * Quartile 1, 2 or 3 of the best cost so far, at each mark of the {@link CurveMarks}. It is empty
   * unless all the runs have curves.
   */
  public double[] curve(int quartile) {
    return quartiles[quartile - 1];
  }

  /** Whether its runs have curves, as most imported ones do not. */
  public boolean hasCurve() {
    return quartiles[0].length > 0;
  }

  public long mostEvaluations() {
    return tally.mostEvaluations();
  }

  /** The share of the {@link Targets} reached by the end of the runs. */
  public double targetShare() {
    return targetCurve[targetCurve.length - 1];
  }

  double[] targetCurve() {
    return targetCurve;
  }
}
