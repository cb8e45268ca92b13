package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.numerics.internal.model.Surrogate.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One descent by models, from a design until it has converged: its samples and its radius. */
final class Attempt {
  private static final double FIRST_RADIUS = 0.3;
  private static final double LARGEST_RADIUS = 0.5;
  private static final double SMALLEST_RADIUS = 1e-5;

  /** A result that is no gain shrinks the radius by exp(-this / √(D (1 + points in flight))). */
  private static final double SHRINKING = 0.4;

  /** An expected gain is negligible below this share of all that the attempt has gained. */
  private static final double NEGLIGIBLE_GAIN = 1e-11;

  /** It has converged after so many negligible proposals in a row, plus the points in flight. */
  private static final int PATIENCE = 3;

  // A model has the nearest base + perVariable D points, so that it zooms in.
  private static final int BASE_POINTS = 30;
  private static final int POINTS_PER_VARIABLE = 6;

  /** No model has more points, which bounds the cost of a proposal. */
  private static final int MOST_POINTS = 100;

  /** With more models than this, each has fewer points, so that the cost stays the same. */
  private static final double FULL_MODELS = 5;

  /** The models allow for so many of the points in flight, the latest. */
  private static final int MOST_EXPECTED = 16;

  /** The uniform points to try where the searches end at known ones. */
  private static final int DRAWS = 30;

  /** Sorting costs each sample about as much as so many multiplications. */
  private static final int SORTING_WORK = 300;

  private final Domain domain;
  private final RandomStream random;
  private final Work work;
  private final List<Surrogate> surrogates;
  private final List<Sample> samples = new ArrayList<>();
  private @Nullable Sample best;
  private @Nullable Sample smoothedBest;
  private double radius = FIRST_RADIUS;
  private double firstMedian = Double.NaN;
  private double penalty = Double.NaN;
  private int negligible;
  private int evaluated;
  private int values;

  Attempt(Domain domain, int inequalities, RandomStream random, Work work) {
    this.domain = domain;
    this.random = random;
    this.work = work;
    double affordable = MOST_POINTS * Math.sqrt(Math.min(1, FULL_MODELS / (1 + inequalities)));
    int points = (int) Math.min(affordable, BASE_POINTS + POINTS_PER_VARIABLE * domain.dimension());
    surrogates =
        IntStream.range(0, inequalities + 2).mapToObj(i -> new Surrogate(i, points, work)).toList();
  }

  /** How many samples cost an evaluation. */
  int evaluated() {
    return evaluated;
  }

  /** Whether it has enough values for a model, and two samples that differ in rank. */
  boolean canModel() {
    return values >= Surrogate.FEWEST_POINTS
        && samples.stream()
            .anyMatch(sample -> sample.hasValue() && sample.fitness() > centre().fitness());
  }

  /** Its best sample, if that has a value but too many of a design have failed for a model. */
  Optional<Sample> rareSuccess() {
    return Optional.ofNullable(best)
        .filter(sample -> sample.hasValue() && values < Surrogate.FEWEST_POINTS)
        .filter(sample -> evaluated - values > values);
  }

  /** Treats a huge number that stands for a failure as one, since it would swamp the model. */
  void takePenaltiesAsFailures() {
    if (Double.isNaN(penalty)) {
      penalty = Penalty.among(samples);
    }
    UnaryOperator<Sample> read = one -> one.outputs()[0] == penalty ? one.asFailure() : one;
    samples.replaceAll(read);
    best = best == null ? null : read.apply(best);
    values = (int) samples.stream().filter(Sample::hasValue).count();
  }

  /** The feasible sample that the last model of the objective thought best, noise aside. */
  Optional<Sample> smoothedBest() {
    return Optional.ofNullable(smoothedBest);
  }

  /** Takes in a sample that it did not propose. */
  void add(Sample sample) {
    samples.add(sample);
    evaluated += sample.wasRefused() ? 0 : 1;
    values += sample.hasValue() ? 1 : 0;
    if (best == null || sample.fitness() < best.fitness()) {
      best = sample;
    }
  }

  /** Takes in the result of one of its proposals, and adapts the radius. */
  void learn(Sample sample, int inFlight) {
    if (sample.fitness() < centre().fitness()) {
      double[] step = sample.offsetFrom(centre().point());
      double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
      radius = Math.min(LARGEST_RADIUS, Math.max(radius, 2 * longest));
    } else if (!sample.wasRefused()) {
      radius *= Math.exp(-SHRINKING / Math.sqrt(domain.dimension() * (1.0 + inFlight)));
    }
    add(sample);
  }

  private Sample centre() {
    return Objects.requireNonNull(best);
  }

  /** The most promising point that is new, or none if the attempt has converged. */
  Optional<double[]> propose(List<double[]> inFlight, Predicate<double[]> isNew) {
    if (radius < SMALLEST_RADIUS || negligible >= PATIENCE + inFlight.size()) {
      return Optional.empty();
    }
    Sample central = centre();
    double[] centre = central.point();
    List<Sample> nearestFirst = nearestFirst(centre);
    Model objective =
        central.isFeasible()
            ? surrogates.get(0).near(centre, nearestFirst, random).orElse(null)
            : null;
    List<GaussianProcess> limits =
        surrogates.stream()
            .skip(1)
            .flatMap(surrogate -> surrogate.near(centre, nearestFirst, random).stream())
            .map(Model::process)
            .toList();
    if (objective == null && (limits.isEmpty() || central.isFeasible())) {
      return Optional.empty();
    }
    double[][] expected =
        inFlight.stream()
            .skip(Math.max(0, inFlight.size() - MOST_EXPECTED))
            .map(point -> Sample.offset(point, centre))
            .toArray(double[][]::new);
    Acquisition acquisition =
        Acquisition.of(objective == null ? null : objective.process(), limits, expected);
    Region region = new Region(domain, centre, radius);
    Optional<double[]> proposal =
        region.search(acquisition, random).stream()
            .filter(isNew)
            .findFirst()
            .or(
                () ->
                    Stream.generate(() -> region.draw(random))
                        .limit(DRAWS)
                        .filter(isNew)
                        .findFirst());
    if (objective != null && proposal.isPresent()) {
      review(objective, central, Math.exp(-acquisition.at(Sample.offset(proposal.get(), centre))));
    }
    return proposal;
  }

  /** Notes what a model thinks best, and whether its proposal's warped gain is negligible. */
  private void review(Model objective, Sample central, double warpedGain) {
    if (Double.isNaN(firstMedian)) {
      double[] sorted =
          samples.stream()
              .filter(Sample::hasValue)
              .mapToDouble(s -> s.outputs()[0])
              .sorted()
              .toArray();
      firstMedian = sorted[sorted.length / 2];
    }
    double value = central.outputs()[0];
    double gain = warpedGain / objective.warp().slope().applyAsDouble(value);
    negligible = gain < NEGLIGIBLE_GAIN * Math.abs(firstMedian - value) ? negligible + 1 : 0;
    smoothedBest =
        IntStream.range(0, objective.samples().size())
            .filter(i -> objective.samples().get(i).isFeasible())
            .boxed()
            .min(Comparator.comparingDouble(objective.process()::smoothed))
            .map(objective.samples()::get)
            .orElse(central);
  }

  private List<Sample> nearestFirst(double[] centre) {
    record Placed(Sample sample, double distance) {}
    work.add((long) samples.size() * SORTING_WORK);
    return samples.stream()
        .map(sample -> new Placed(sample, Vectors.length(sample.offsetFrom(centre))))
        .sorted(Comparator.comparingDouble(Placed::distance))
        .map(Placed::sample)
        .toList();
  }
}
