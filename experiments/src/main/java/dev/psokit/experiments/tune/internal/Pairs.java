package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.statistics.internal.SignTest;
import java.util.List;

/**
 * How the tuned setting fared against the defaults, over pairs of runs with one instance and seed.
 *
 * @param sooner pairs with the same result, which the tuned setting reached first
 */
public record Pairs(int better, int sooner, int same, int later, int worse) {
  static final Pairs NONE = new Pairs(0, 0, 0, 0, 0);

  static Pairs of(Score tuned, Score defaults) {
    int result = Score.BY_RESULT.compare(tuned, defaults);
    int speed = result == 0 ? Long.compare(tuned.evaluations(), defaults.evaluations()) : 0;
    return new Pairs(
        result < 0 ? 1 : 0,
        speed < 0 ? 1 : 0,
        result == 0 && speed == 0 ? 1 : 0,
        speed > 0 ? 1 : 0,
        result > 0 ? 1 : 0);
  }

  Pairs plus(Pairs more) {
    return new Pairs(
        better + more.better,
        sooner + more.sooner,
        same + more.same,
        later + more.later,
        worse + more.worse);
  }

  /** From better to worse. */
  List<Integer> counts() {
    return List.of(better, sooner, same, later, worse);
  }

  int tied() {
    return sooner + same + later;
  }

  int count() {
    return better + tied() + worse;
  }

  /** The two-sided sign test of the results. */
  double resultP() {
    return SignTest.p(better, worse);
  }

  /** The two-sided sign test of the speeds, where the results tie. */
  double speedP() {
    return SignTest.p(sooner, later);
  }
}
