package dev.psokit.numerics.internal.model;

import java.util.Arrays;

/**
 * What is believed of a metric before the values are seen, as a negative log density. In its terms,
 * θⱼ is the log of the length of A's column j, and θ̄ is their mean.
 *
 * @param spread the root-mean-square distance s of the points from their centre
 * @param count the number of points, n
 */
record MetricPrior(double spread, int count) {
  /** Of ln(1 + (θⱼ - θ̄)² / width), whose heavy tail admits very unequal scales. */
  private static final double SCALES_WIDTH = 0.72;

  // (least + crowding D² / n) Σ (θⱼ - ln Aⱼⱼ) resists rotation until the data demand it.
  private static final double LEAST_STIFFNESS = 2;
  private static final double CROWDING_STIFFNESS = 4;

  /** Of ln η, so that noise is assumed only where it explains something. */
  static final double NUGGET_WEIGHT = 0.25;

  /** Its value at a metric. The gradient by A is added to the given matrix. */
  double at(Metric metric, double[][] byMetric) {
    int dimension = metric.dimension();
    double[][] rows = metric.rows();
    double[] squares = metric.squaredColumns();
    double[] logs = Arrays.stream(squares).map(square -> 0.5 * Math.log(square)).toArray();
    double mean = Arrays.stream(logs).sum() / dimension;
    double stiffness = LEAST_STIFFNESS + CROWDING_STIFFNESS * dimension * dimension / count;

    double tie = mean + Math.log(2 * spread); // ½ (θ̄ + ln 2s)² ties the scale to the data.
    double sum = 0.5 * tie * tie + NUGGET_WEIGHT * metric.logNugget();
    double byMean = tie;
    double[] byLog = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      double excess = logs[j] - mean;
      sum += Math.log1p(excess * excess / SCALES_WIDTH);
      sum += stiffness * (logs[j] - Math.log(rows[j][j]));
      byLog[j] = 2 * excess / (SCALES_WIDTH + excess * excess);
      byMean -= byLog[j];
    }
    for (int j = 0; j < dimension; j++) {
      double factor = (byLog[j] + stiffness + byMean / dimension) / squares[j];
      for (int i = j; i < dimension; i++) {
        byMetric[i][j] += factor * rows[i][j];
      }
      byMetric[j][j] -= stiffness / rows[j][j];
    }
    return sum;
  }
}
