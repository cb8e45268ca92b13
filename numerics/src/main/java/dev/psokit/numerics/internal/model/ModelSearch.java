package dev.psokit.numerics.internal.model;

import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Proposes points by local Gaussian processes with a learnt metric, inside a trust region, and
 * starts afresh when it has converged. Results may come in any order, and from elsewhere. No point
 * is proposed twice. Not thread-safe.
 *
 * <pre>{@code
 * double[] point = model.propose().orElseThrow();
 * double value = f(point);
 * model.observe(point, value, value, new double[0]);
 * }</pre>
 */
public final class ModelSearch {
  /** A grid counts as used up when so many points of the designs in a row are known. */
  private static final int MOST_REPEATS = 200;

  private final Domain domain;
  private final int inequalities;
  private final RandomStream random;
  private final Work work = new Work();
  private final Set<List<Double>> seen = new HashSet<>();

  /** The present attempt's points in flight, oldest first, and whether a model proposed each. */
  private final Map<List<Double>, Boolean> inFlight = new LinkedHashMap<>();

  /** The points in flight of earlier attempts, which would lead back to their minima. */
  private final Set<List<Double>> abandoned = new HashSet<>();

  private Design design;
  private Attempt attempt;
  private boolean restarted;
  private int evaluated;

  /** A search whose results have so many inequalities. */
  public ModelSearch(Domain domain, int inequalities, RandomStream random) {
    this.domain = domain;
    this.inequalities = inequalities;
    this.random = random;
    design = new Design(domain.dimension());
    attempt = new Attempt(domain, inequalities, random, work);
  }

  /** How many of the next proposals belong to a design, and so need no result of each other. */
  public int designPointsLeft() {
    return Math.max(0, design.size() - attempt.evaluated() - inFlight.size());
  }

  /** The next point, which is in flight until it is observed. None, if no new one was found. */
  public Optional<double[]> propose() {
    attempt.takePenaltiesAsFailures();
    if (designPointsLeft() == 0 && attempt.canModel()) {
      List<double[]> points = inFlight.keySet().stream().map(ModelSearch::point).toList();
      Optional<double[]> proposal = attempt.propose(points, this::isNew);
      if (proposal.isPresent()) {
        return proposal.map(point -> launch(point, true));
      }
      restart();
    }
    attempt.rareSuccess().ifPresent(sample -> design.leanTowards(sample.point()));
    return Stream.generate(() -> domain.round(design.next(random)))
        .limit(MOST_REPEATS)
        .filter(this::isNew)
        .findFirst()
        .map(point -> launch(point, false));
  }

  /**
   * Takes in the result of a proposal, or of any other point of the domain.
   *
   * @param fitness its place in the usual order of feasibility
   * @param objective NaN if the point failed, or broke a requirement among the constraints
   * @param constraints at most 0 where satisfied, and NaN where not known
   */
  public void observe(double[] point, double fitness, double objective, double[] constraints) {
    List<Double> key = key(point);
    seen.add(key);
    Sample sample = Sample.of(point.clone(), fitness, objective, constraints);
    evaluated += sample.wasRefused() ? 0 : 1;
    if (abandoned.remove(key)) {
      return;
    }
    if (seen.size() == 1 && inFlight.isEmpty() && sample.hasValue()) {
      design.leanTowards(sample.point());
    }
    if (Boolean.TRUE.equals(inFlight.remove(key))) {
      attempt.learn(sample, inFlight.size());
    } else {
      attempt.add(sample);
    }
  }

  /** Draws the design towards a start whose result has yet to come. */
  public void expectStart(double[] point) {
    design.leanTowards(point.clone());
  }

  /** The observed point that the present attempt's model thinks best, once noise is allowed for. */
  public Optional<double[]> smoothedBest() {
    return attempt.smoothedBest().map(sample -> sample.point().clone());
  }

  /** How many results it has observed, apart from those of points that broke a requirement. */
  public int evaluated() {
    return evaluated;
  }

  /** How many proposals have not been observed yet. */
  public int inFlight() {
    return inFlight.size() + abandoned.size();
  }

  /** Whether it has converged, and started afresh. */
  public boolean hasRestarted() {
    return restarted;
  }

  /** Its arithmetic so far, roughly in multiplications. The same run gives the same count. */
  public long work() {
    return work.done();
  }

  private void restart() {
    restarted = true;
    abandoned.addAll(inFlight.keySet());
    inFlight.clear();
    design = new Design(domain.dimension());
    attempt = new Attempt(domain, inequalities, random, work);
  }

  /** Whether a point has been neither proposed nor observed. */
  public boolean isNew(double[] point) {
    return !seen.contains(key(point));
  }

  private double[] launch(double[] point, boolean modelled) {
    seen.add(key(point));
    inFlight.put(key(point), modelled);
    return point;
  }

  private static List<Double> key(double[] point) {
    return Arrays.stream(point).boxed().toList();
  }

  private static double[] point(List<Double> key) {
    return key.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
