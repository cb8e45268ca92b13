package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Models one output near a centre, and carries the metric from one proposal to the next. */
final class Surrogate {
  /** A model needs so many values. */
  static final int FEWEST_POINTS = 3;

  /** The metric is fitted again once one point in so many is new. */
  private static final int POINTS_PER_NEW_ONE = 25;

  // The likelihoods that a fit may compute. Longer fits gained under 0.02.
  private static final int FIRST_LIKELIHOODS = 20;
  private static final int LATER_LIKELIHOODS = 4;

  /** Points that lie closer together than this cannot be told apart. */
  private static final double LEAST_SPREAD = 1e-14;

  /** A process of the warped output of these samples, over their offsets from the centre. */
  record Model(GaussianProcess process, Warp warp, List<Sample> samples) {}

  private final int output;
  private final int mostPoints;
  private final Work work;
  private @Nullable Metric metric;
  private int knownAtFit;

  /** For an index into a sample's outputs. */
  Surrogate(int output, int mostPoints, Work work) {
    this.output = output;
    this.mostPoints = mostPoints;
    this.work = work;
  }

  /**
   * The model of the samples nearest to the centre, unless their values are too few or all equal.
   *
   * @param nearestFirst all samples
   */
  Optional<Model> near(double[] centre, List<Sample> nearestFirst, RandomStream random) {
    List<Sample> samples =
        nearestFirst.stream()
            .filter(sample -> !Double.isNaN(sample.outputs()[output]))
            .limit(mostPoints)
            .toList();
    double[] values = samples.stream().mapToDouble(sample -> sample.outputs()[output]).toArray();
    double[][] offsets = samples.stream().map(s -> s.offsetFrom(centre)).toArray(double[][]::new);
    double spread =
        Math.sqrt(Arrays.stream(offsets).mapToDouble(x -> Vectors.dot(x, x)).sum() / values.length);
    if (values.length < FEWEST_POINTS || spread < LEAST_SPREAD || isFlat(values)) {
      return Optional.empty();
    }
    Metric known = metric;
    Kernel kernel =
        new Kernel(known == null ? Metric.forSpread(centre.length, spread) : known, offsets, work);
    Model model = likeliest(kernel, values, samples);
    if (known == null || (nearestFirst.size() - knownAtFit) * POINTS_PER_NEW_ONE >= values.length) {
      knownAtFit = nearestFirst.size();
      GaussianProcess fitted =
          MetricFit.improve(
              model.process(),
              new MetricPrior(spread, values.length),
              known == null ? FIRST_LIKELIHOODS : LATER_LIKELIHOODS,
              random);
      model = new Model(fitted, model.warp(), samples);
    }
    metric = model.process().kernel().metric();
    return Optional.of(model);
  }

  private static boolean isFlat(double[] values) {
    return Arrays.stream(values).allMatch(y -> Math.abs(y - values[0]) < Double.MIN_NORMAL);
  }

  private Model likeliest(Kernel kernel, double[] values, List<Sample> samples) {
    record Rated(Model model, double misfit) {}
    return (output == 0 ? Warp.forObjective(values) : Warp.forInequality(values))
        .stream()
            .map(warp -> new Model(GaussianProcess.of(kernel, warp.apply(values)), warp, samples))
            .map(one -> new Rated(one, one.process().misfit() - one.warp().logJacobian(values)))
            .min(Comparator.comparingDouble(Rated::misfit))
            .orElseThrow()
            .model();
  }
}
