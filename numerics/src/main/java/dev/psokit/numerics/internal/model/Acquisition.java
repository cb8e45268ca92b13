package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How little a point promises: minus the log of its expected improvement, less the log of each
 * inequality's chance to hold. Points are offsets from the centre.
 */
final class Acquisition implements Lbfgs.Function {
  /**
   * One model's part.
   *
   * @param level the value to beat, or 0 for an inequality
   * @param blur a variance that is added to the model's own
   */
  private record Term(GaussianProcess process, boolean isObjective, double level, double blur) {}

  private final List<Term> terms;

  private Acquisition(List<Term> terms) {
    this.terms = terms;
  }

  /**
   * The acquisition of at least one model.
   *
   * @param objective null while no point is feasible
   * @param inFlight points that are expected to give their predicted values
   */
  static Acquisition of(
      @Nullable GaussianProcess objective, List<GaussianProcess> limits, double[][] inFlight) {
    List<Term> terms = new ArrayList<>();
    if (objective != null) {
      double toBeat = objective.at(new double[objective.kernel().metric().dimension()]).mean();
      for (double[] point : inFlight) {
        if (limits.stream().allMatch(limit -> limit.at(point).mean() <= 0)) {
          toBeat = Math.min(toBeat, objective.at(point).mean());
        }
      }
      terms.add(new Term(objective.expecting(inFlight), true, toBeat, 0));
    }
    limits.forEach(limit -> terms.add(new Term(limit.expecting(inFlight), false, 0, 0)));
    return new Acquisition(terms);
  }

  /** The metric of its first model. */
  Metric metric() {
    return terms.get(0).process.kernel().metric();
  }

  boolean hasInequalities() {
    return !terms.get(terms.size() - 1).isObjective;
  }

  /** The same with softer walls: each model is unsure by what it changes over this distance. */
  Acquisition blurred(double distance) {
    List<Term> blurred = new ArrayList<>();
    for (Term term : terms) {
      double[] slope = new double[metric().dimension()];
      term.process.at(new double[slope.length]).addGradient(distance, 0, slope);
      blurred.add(new Term(term.process, term.isObjective, term.level, Vectors.dot(slope, slope)));
    }
    return new Acquisition(blurred);
  }

  double at(double[] point) {
    return at(point, new double[point.length]);
  }

  @Override
  public double at(double[] point, double[] gradient) {
    double sum = 0;
    for (Term term : terms) {
      Prediction prediction = term.process.at(point);
      double variance = prediction.variance() + term.blur;
      double deviation = Math.sqrt(variance);
      double z = (term.level - prediction.mean()) / deviation;
      LogNormal log = term.isObjective ? LogNormal.improvement(z) : LogNormal.probability(z);
      double power = term.isObjective ? 1 : 0; // The improvement is in units of the deviation.
      sum -= log.value() + power * Math.log(deviation);
      prediction.addGradient(
          log.slope() / deviation, (log.slope() * z - power) / (2 * variance), gradient);
    }
    return sum;
  }
}
