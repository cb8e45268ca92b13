package dev.psokit.dmpsoperl;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Ranking;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The three groups borrowed from the lion swarm algorithm, and the step that each takes. The steps
 * multiply positions by random factors, which draws the search to the origin and the diagonals.
 */
final class LionGroups {
  private final RandomStream random;
  private final Swarm swarm;
  private final DoubleUnaryOperator disByProgress;
  private final Ranking ranking;
  private final int leaders;
  private final int[] rankOf;
  private final double[] reach;
  private final double[] sines;
  private final double[] lower;
  private final double[] upper;
  private int[] order = {};
  private double dis;
  private double reachDecay;
  private double remaining;

  LionGroups(Search search, Swarm swarm, double leaderShare, DoubleUnaryOperator dis) {
    this.random = search.random();
    this.swarm = swarm;
    this.disByProgress = dis;
    this.ranking = new Ranking(swarm.size());
    this.leaders = (int) Math.max(2, Math.round(leaderShare * swarm.size()));
    this.rankOf = new int[swarm.size()];
    this.reach = new double[search.box().dimension()];
    Arrays.setAll(reach, j -> 0.1 * search.box().width(j));
    this.sines = new double[reach.length];
    this.lower = new double[reach.length];
    this.upper = new double[reach.length];
    // A bound of 0 is left to the evaluation, as min and max could change the sign of a zero.
    Box box = search.box();
    Arrays.setAll(lower, j -> box.lower(j) == 0 ? Double.NEGATIVE_INFINITY : box.lower(j));
    Arrays.setAll(upper, j -> box.upper(j) == 0 ? Double.POSITIVE_INFINITY : box.upper(j));
  }

  /** Ranks the particles for one iteration, and returns their indices, best first. */
  int[] split(double progress) {
    dis = disByProgress.applyAsDouble(progress);
    reachDecay = Math.exp(-10 * Math.pow(progress, 10)); // eq. 8
    remaining = 1 - progress;
    order = ranking.sort(swarm);
    for (int rank = 0; rank < order.length; rank++) {
      rankOf[order[rank]] = rank;
    }
    return order;
  }

  /** Moves a particle that already has its new velocity. */
  void step(int index, double[] g) {
    double[] x = swarm.particle(index).position();
    double[] v = swarm.particle(index).velocity();
    int rank = rankOf[index];
    if (rank == 0) {
      top(x, v, g);
    } else if (rank < leaders) {
      subTop(x, v, leaders == 2 ? rank : 1 + random.nextIntExcept(leaders - 1, rank - 1));
    } else if (random.nextDouble() <= 0.5) {
      follow(x, v, g, 1 + random.nextInt(leaders - 1));
    } else {
      wander(x, v);
    }
  }

  /** The evaluation would clamp too, but by branches, which these erratic steps make slow. */
  private double clamped(int d, double value) {
    return Math.max(lower[d], Math.min(upper[d], value));
  }

  /** Eq. 6. */
  private void top(double[] x, double[] v, double[] g) {
    double squares = 0;
    for (int d = 0; d < x.length; d++) {
      squares += (x[d] - g[d]) * (x[d] - g[d]);
    }
    double factor = dis * (1 + random.nextGaussian() * Math.sqrt(squares));
    for (int d = 0; d < x.length; d++) {
      x[d] = clamped(d, g[d] * factor + v[d]);
    }
  }

  /** Eq. 7. */
  private void subTop(double[] x, double[] v, int partnerRank) {
    double[] partner = swarm.particle(order[partnerRank]).personalBest();
    double gamma = random.nextGaussian() * reachDecay;
    for (int d = 0; d < x.length; d++) {
      x[d] = clamped(d, (x[d] + partner[d]) / 2 * (1 + reach[d] * gamma) + v[d]);
    }
  }

  /** Eq. 9, for q at most 0.5. */
  private void follow(double[] x, double[] v, double[] g, int partnerRank) {
    double[] partner = swarm.particle(order[partnerRank]).personalBest();
    double factor = 1 + remaining * random.nextGaussian();
    for (int d = 0; d < x.length; d++) {
      x[d] = clamped(d, (g[d] + partner[d]) / 2 * factor + v[d]);
    }
  }

  /** Eq. 9, for q above 0.5. */
  @SuppressWarnings("deprecation") // Math.sin is slower, and would change every seeded run.
  private void wander(double[] x, double[] v) {
    Flight.sines(random.nextDouble() / 2, x, sines);
    for (int d = 0; d < x.length; d++) {
      x[d] = clamped(d, x[d] + sines[d] * v[d]);
    }
  }
}
