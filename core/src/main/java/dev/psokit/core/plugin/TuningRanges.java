package dev.psokit.core.plugin;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.Domain.Choices;
import dev.psokit.core.plugin.Domain.Interval;
import dev.psokit.core.plugin.Domain.Subsets;
import java.util.Optional;

/** The values that tuning tries: checked where they are declared, and guessed where not. */
final class TuningRanges {
  private static final double FACTOR = 4;
  private static final double SMALLEST_SHARE = 0.05;
  private static final double WHOLE_REACH = 10;

  private TuningRanges() {}

  /** The declared part of a parameter's domain. */
  static Interval declared(
      String name, Domain domain, double least, double most, boolean logarithmic) {
    if (!(domain instanceof Interval allowed)) {
      throw new InvalidInputException(name + " is a choice, so use tunedAmong for it");
    }
    Interval range = new Interval(least, most, allowed.whole(), logarithmic);
    String start = name + " cannot be tuned from " + range + ": ";
    if (!(allowed.least() <= least && least < most && most <= allowed.most())) {
      throw new InvalidInputException(start + "the ends must rise, within " + allowed);
    }
    if (Double.isInfinite(most - least)) {
      throw new InvalidInputException(start + "the ends must be finite");
    }
    if (logarithmic && least <= 0) {
      throw new InvalidInputException(start + "a log scale starts above 0");
    }
    if (allowed.whole() && (least != Math.rint(least) || most != Math.rint(most))) {
      throw new InvalidInputException(start + "the ends must be whole numbers");
    }
    return range;
  }

  /** The rule of {@link Parameter#tuning()}. */
  static Domain guessed(Domain domain, Object defaultValue) {
    if (!(domain instanceof Interval allowed)) {
      return domain;
    }
    double value = ((Number) defaultValue).doubleValue();
    double size = Math.abs(value);
    double width = allowed.most() - allowed.least();
    if (width <= FACTOR * size || (width <= 1 && size >= SMALLEST_SHARE)) {
      return allowed;
    }
    if (value == 0) {
      double reach = allowed.whole() ? WHOLE_REACH : 1;
      return within(allowed, -reach, reach, false);
    }
    double near = allowed.whole() ? Math.signum(value) * Math.ceil(size / FACTOR) : value / FACTOR;
    return value > 0
        ? within(allowed, near, value * FACTOR, true)
        : within(allowed, value * FACTOR, near, false);
  }

  /** The range, unless it leaves nothing to choose or has no end. */
  static Optional<Domain> ifUsable(Domain range) {
    boolean usable;
    if (range instanceof Interval interval) {
      usable =
          interval.least() < interval.most() && Double.isFinite(interval.most() - interval.least());
    } else if (range instanceof Choices choices) {
      usable = choices.names().size() > 1;
    } else {
      usable = !((Subsets) range).names().isEmpty();
    }
    return usable ? Optional.of(range) : Optional.empty();
  }

  private static Interval within(Interval allowed, double least, double most, boolean logarithmic) {
    return new Interval(
        Math.max(least, allowed.least()),
        Math.min(most, allowed.most()),
        allowed.whole(),
        logarithmic);
  }
}
