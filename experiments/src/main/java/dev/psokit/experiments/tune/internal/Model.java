package dev.psokit.experiments.tune.internal;

import dev.psokit.core.plugin.Domain.Choices;
import dev.psokit.core.plugin.Domain.Interval;
import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How new candidates are drawn around a parent: a number from a truncated normal distribution, and
 * a choice by its chance. A child inherits its parent's model.
 *
 * @param deviation of each number, as a share of its range
 * @param chances of each choice, by the axis's name; equal where there are none
 */
record Model(double deviation, Map<String, double[]> chances) {
  static final Model FIRST = new Model(0.5, Map.of());

  /** The chance that a child has all of its parent's choices stays near or below this. */
  private static final double LIKENESS = 0.2;

  private static final double FLATTENING = 0.1;

  static String uniform(TunedAxis axis, RandomStream random) {
    if (axis.range() instanceof Interval interval) {
      return new Scale(interval).value(random.nextDouble());
    }
    List<String> names = ((Choices) axis.range()).names();
    return names.get(random.nextInt(names.size()));
  }

  /** A child's coordinate. It is uniform on an axis that does not count in the parent. */
  String draw(TunedAxis axis, Candidate parent, RandomStream random) {
    String own = parent.coordinates().get(axis.name());
    if (own != null && axis.range() instanceof Interval interval) {
      Scale scale = new Scale(interval);
      double mean = Math.max(0, Math.min(1, scale.position(own)));
      double position;
      do {
        position = mean + deviation * random.nextGaussian();
      } while (position < 0 || position > 1);
      return scale.value(position);
    }
    double[] weights = chances.get(axis.name());
    if (own == null || weights == null) {
      return uniform(axis, random);
    }
    int index = 0;
    double rest = random.nextDouble() - weights[0];
    while (rest >= 0 && index < weights.length - 1) {
      rest -= weights[++index];
    }
    return ((Choices) axis.range()).names().get(index);
  }

  /**
   * The model for the next race.
   *
   * @param shrinkage the factor of the deviation
   * @param pull the share of all chances that goes to the parent's own choice
   */
  Model narrowed(List<TunedAxis> axes, Candidate parent, double shrinkage, double pull) {
    double most = StrictMath.pow(LIKENESS, 1.0 / axes.size());
    Map<String, double[]> next = new HashMap<>(chances);
    for (TunedAxis axis : axes) {
      String own = parent.coordinates().get(axis.name());
      if (axis.range() instanceof Choices choices && own != null && choices.names().contains(own)) {
        double[] before = chances.get(axis.name());
        double[] after = new double[choices.names().size()];
        for (int i = 0; i < after.length; i++) {
          double kept = (1 - pull) * (before == null ? 1.0 / after.length : before[i]);
          after[i] = Math.min(most, kept + (choices.names().get(i).equals(own) ? pull : 0));
        }
        next.put(axis.name(), normalised(after));
      }
    }
    return new Model(deviation * shrinkage, next);
  }

  /** The soft restart of a model that has begun to repeat itself: it undoes two narrowings. */
  Model widened(double shrinkage) {
    Map<String, double[]> flatter = new HashMap<>();
    chances.forEach(
        (name, before) -> {
          double lift = FLATTENING * Arrays.stream(before).max().orElseThrow();
          flatter.put(
              name,
              normalised(Arrays.stream(before).map(p -> (1 - FLATTENING) * p + lift).toArray()));
        });
    return new Model(
        Math.min(deviation / (shrinkage * shrinkage), FIRST.deviation * shrinkage), flatter);
  }

  private static double[] normalised(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
