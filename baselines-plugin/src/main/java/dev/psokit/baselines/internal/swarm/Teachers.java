package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;

/** CLPSO's choice of whose personal best each coordinate of each particle learns from. */
final class Teachers {
  private final Swarm swarm;
  private final RandomStream random;
  private final Form form;
  private final int refreshGap;
  private final double[] learningChance;
  private final int[] failures;
  private final double[] exemplar;

  /** For each particle and coordinate, the teacher's live personal best. */
  private final double[][][] lessons;

  /** The two published forms of CLPSO. */
  enum Form {
    RELEASED(0, 5),
    ARTICLE(0.05, 10);

    private final double leastChance;
    private final double steepness;

    Form(double leastChance, double steepness) {
      this.leastChance = leastChance;
      this.steepness = steepness;
    }

    /** Pc, which rises exponentially with the index to 0.5. */
    double learningChance(int index, int size) {
      double rise = Math.expm1(steepness * index / (size - 1)) / Math.expm1(steepness);
      return leastChance + (0.5 - leastChance) * rise;
    }
  }

  /** Chooses the first teachers of an evaluated swarm. */
  Teachers(Swarm swarm, RandomStream random, Form form, int refreshGap) {
    this.swarm = swarm;
    this.random = random;
    this.form = form;
    this.refreshGap = refreshGap;
    this.learningChance = new double[swarm.size()];
    this.failures = new int[swarm.size()];
    this.exemplar = new double[swarm.leader().length];
    this.lessons = new double[swarm.size()][exemplar.length][];
    for (int i = 0; i < swarm.size(); i++) {
      learningChance[i] = form.learningChance(i, swarm.size());
      choose(i);
    }
  }

  /** The point that a particle now follows, in an array that the next call reuses. */
  double[] exemplar(int index) {
    if (failures[index] >= refreshGap) {
      choose(index);
    }
    double[][] teachers = lessons[index];
    for (int d = 0; d < exemplar.length; d++) {
      exemplar[d] = teachers[d][d];
    }
    return exemplar;
  }

  /** Takes the result of a particle's evaluation. */
  void record(int index, boolean improved) {
    if (!improved) {
      failures[index]++;
    } else if (form == Form.ARTICLE) {
      failures[index] = 0;
    }
  }

  private void choose(int index) {
    double[][] teachers = lessons[index];
    Arrays.fill(teachers, swarm.particle(index).personalBest());
    boolean learns = false;
    for (int d = 0; d < teachers.length; d++) {
      if (random.nextDouble() < learningChance[index]) {
        teachers[d] = tournament(index);
        learns = true;
      }
    }
    if (!learns) {
      teachers[random.nextInt(teachers.length)] = tournament(index);
    }
    failures[index] = 0;
  }

  private double[] tournament(int learner) {
    int first;
    int second;
    if (form == Form.RELEASED) {
      first = random.nextInt(swarm.size());
      second = random.nextInt(swarm.size());
    } else {
      first = random.nextIntExcept(swarm.size(), learner);
      do {
        second = random.nextIntExcept(swarm.size(), learner);
      } while (second == first);
    }
    Particle one = swarm.particle(first);
    Particle other = swarm.particle(second);
    return (one.personalBestFitness() < other.personalBestFitness() ? one : other).personalBest();
  }
}
