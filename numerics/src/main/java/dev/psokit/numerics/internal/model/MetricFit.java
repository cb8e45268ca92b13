package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;

/**
 * Moves a process's metric towards the most probable one. The new A is T A, so that a step means
 * the same at every scale. The parameters are the lower triangle of T, row by row and with the
 * diagonal in logs, and last the change of ¼ ln η. All of them start at 0.
 */
final class MetricFit implements Lbfgs.Function {
  private static final double FIRST_STEP = 0.3;
  private static final double LARGEST_PARAMETER = 2;

  /** The change of ln η for each unit of its parameter. */
  private static final double NUGGET_UNIT = 4;

  private static final double LEAST_LOG_NUGGET = Math.log(1e-12);

  // At its floor η has no gradient and noise would go unseen, so one ln η is drawn from this range.
  private static final double LEAST_TRIED = -22;
  private static final double MOST_TRIED = -2;

  private final GaussianProcess start;
  private final MetricPrior prior;
  private GaussianProcess best;
  private double least = Double.POSITIVE_INFINITY;

  MetricFit(GaussianProcess start, MetricPrior prior) {
    this.start = start;
    this.prior = prior;
    best = start;
  }

  /** The most probable process found with so many further likelihoods. */
  static GaussianProcess improve(
      GaussianProcess process, MetricPrior prior, int likelihoods, RandomStream random) {
    double tried = random.nextDouble(LEAST_TRIED, MOST_TRIED);
    GaussianProcess other = process.under(process.kernel().metric().withLogNugget(tried));
    boolean better = misfitWithNugget(other) < misfitWithNugget(process);
    return new MetricFit(better ? other : process, prior).descend(likelihoods);
  }

  private static double misfitWithNugget(GaussianProcess process) {
    return process.misfit() + MetricPrior.NUGGET_WEIGHT * process.kernel().metric().logNugget();
  }

  private GaussianProcess descend(int likelihoods) {
    Metric metric = start.kernel().metric();
    int last = metric.dimension() * (metric.dimension() + 1) / 2;
    double[] lower = new double[last + 1];
    double[] upper = new double[last + 1];
    Arrays.fill(lower, -LARGEST_PARAMETER);
    Arrays.fill(upper, LARGEST_PARAMETER);
    lower[last] = Math.min(0, (LEAST_LOG_NUGGET - metric.logNugget()) / NUGGET_UNIT);
    upper[last] = Math.max(0, -metric.logNugget() / NUGGET_UNIT);
    new Lbfgs(lower, upper, vector -> vector)
        .minimise(this, new double[last + 1], FIRST_STEP, 1 + likelihoods);
    return best;
  }

  /** The negative log posterior. */
  @Override
  public double at(double[] parameters, double[] gradient) {
    boolean moved = Vectors.length(parameters) > 0;
    GaussianProcess process = moved ? start.under(metricAt(parameters)) : start;
    Kernel kernel = process.kernel();
    double[][] rows = start.kernel().metric().rows();
    double[][] byMetric = new double[rows.length][rows.length];
    double value = process.misfit() + prior.at(kernel.metric(), byMetric);
    double byNugget = kernel.addLikelihoodGradient(process.weights(), process.variance(), byMetric);
    int p = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k <= i; k++, p++) {
        gradient[p] = Vectors.dot(byMetric[i], rows[k]) * (k == i ? Math.exp(parameters[p]) : 1);
      }
    }
    gradient[p] = NUGGET_UNIT * (byNugget + MetricPrior.NUGGET_WEIGHT);
    if (value < least) {
      least = value;
      best = process;
    }
    return value;
  }

  private Metric metricAt(double[] parameters) {
    Metric metric = start.kernel().metric();
    double[][] rows = new double[metric.dimension()][metric.dimension()];
    int p = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k <= i; k++, p++) {
        Vectors.add(rows[i], k == i ? Math.exp(parameters[p]) : parameters[p], metric.rows()[k]);
      }
    }
    return new Metric(rows, metric.logNugget() + NUGGET_UNIT * parameters[p]);
  }
}
