package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Particle;
import java.util.Arrays;

/**
 * SPSO-2011's step. Lengths are measured with each side of the box scaled to 1, and sides without
 * width take no part.
 *
 * <pre>
 * G = x + c (p + l - 2 x) / 3, or x + c (p - x) / 2 where the best informant l is the particle
 * y = G + ρ |G - x| z / |z|, with z standard normal and ρ one uniform number
 * v = w v + y - x
 * </pre>
 *
 * <p>The radius is uniform, not the volume, with which the swarm would not converge at D = 30.
 */
final class HypersphereStep {
  private static final double REBOUND = -0.5;

  private final Box box;
  private final RandomStream random;
  private final double inertia;
  private final double acceleration;
  private final double[] inverseWidth;
  private final double[] toCenter;
  private final double[] direction;

  HypersphereStep(Search search, double inertia, double acceleration) {
    this.box = search.box();
    this.random = search.random();
    this.inertia = inertia;
    this.acceleration = acceleration;
    this.inverseWidth = new double[box.dimension()];
    Arrays.setAll(inverseWidth, d -> box.width(d) > 0 ? 1 / box.width(d) : 0);
    this.toCenter = new double[box.dimension()];
    this.direction = new double[box.dimension()];
  }

  @SuppressWarnings("ReferenceEquality") // The question is whether they are one particle.
  void move(Particle particle, Particle informant) {
    double[] x = particle.position();
    double[] v = particle.velocity();
    double[] p = particle.personalBest();
    double[] l = informant.personalBest();
    // With l = p, a quarter of (p + l - 2 x) is half of (p - x).
    double pull = acceleration / (informant == particle ? 4 : 3);
    double squaredRadius = 0;
    double squaredLength = 0;
    for (int d = 0; d < x.length; d++) {
      toCenter[d] = pull * ((p[d] - x[d]) + (l[d] - x[d]));
      double scaled = toCenter[d] * inverseWidth[d];
      squaredRadius += scaled * scaled;
      direction[d] = inverseWidth[d] > 0 ? random.nextGaussian() : 0;
      squaredLength += direction[d] * direction[d];
    }
    double reach =
        squaredLength > 0 ? random.nextDouble() * Math.sqrt(squaredRadius / squaredLength) : 0;
    for (int d = 0; d < x.length; d++) {
      v[d] = inertia * v[d] + toCenter[d] + reach * direction[d] * box.width(d);
      x[d] += v[d];
      if (!box.contains(d, x[d])) {
        x[d] = x[d] > box.upper(d) ? box.upper(d) : box.lower(d);
        v[d] *= REBOUND;
      }
    }
  }
}
