package dev.psokit.problems.internal.competition;

import static dev.psokit.problems.internal.competition.Base.ACKLEY;
import static dev.psokit.problems.internal.competition.Base.CIGAR;
import static dev.psokit.problems.internal.competition.Base.DISCUS;
import static dev.psokit.problems.internal.competition.Base.ELLIPTIC;
import static dev.psokit.problems.internal.competition.Base.GRIEWANK;
import static dev.psokit.problems.internal.competition.Base.GRIEWANK_ROSENBROCK;
import static dev.psokit.problems.internal.competition.Base.HAPPY_CAT;
import static dev.psokit.problems.internal.competition.Base.HGBAT;
import static dev.psokit.problems.internal.competition.Base.KATSUURA;
import static dev.psokit.problems.internal.competition.Base.LUNACEK;
import static dev.psokit.problems.internal.competition.Base.OFFSET_LEVY;
import static dev.psokit.problems.internal.competition.Base.RASTRIGIN;
import static dev.psokit.problems.internal.competition.Base.ROSENBROCK;
import static dev.psokit.problems.internal.competition.Base.SCHAFFER_F6;
import static dev.psokit.problems.internal.competition.Base.SCHAFFER_F7;
import static dev.psokit.problems.internal.competition.Base.SCHWEFEL;
import static dev.psokit.problems.internal.competition.Base.WEIERSTRASS;
import static dev.psokit.problems.internal.competition.Base.ZAKHAROV;
import static dev.psokit.problems.internal.competition.Blend.part;
import static dev.psokit.problems.internal.competition.Simple.rotated;
import static dev.psokit.problems.internal.competition.Simple.unrotated;

import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.competition.CompetitionPlugin.Competition;
import java.util.List;
import java.util.stream.Stream;

/** CEC 2017 (Awad, Ali, Suganthan, Liang and Qu), numbered as in the program. F2 was withdrawn. */
public final class Cec2017 {
  private static final Competition COMPETITION = Competition.of(2017, 10, 30, 50, 100);
  private static final Hybrid F15 =
      Hybrid.of(List.of(CIGAR, HGBAT, RASTRIGIN, ROSENBROCK), 2, 2, 3, 3);
  private static final Hybrid F16 =
      Hybrid.of(List.of(SCHAFFER_F6, HGBAT, ROSENBROCK, SCHWEFEL), 2, 2, 3, 3);
  private static final Hybrid F17 =
      Hybrid.of(List.of(KATSUURA, ACKLEY, GRIEWANK_ROSENBROCK, SCHWEFEL, RASTRIGIN), 1, 2, 2, 2, 3);
  private static final Hybrid F18 =
      Hybrid.of(List.of(ELLIPTIC, ACKLEY, RASTRIGIN, HGBAT, DISCUS), 2, 2, 2, 2, 2);
  private static final Hybrid F19 =
      Hybrid.of(
          List.of(CIGAR, RASTRIGIN, GRIEWANK_ROSENBROCK, WEIERSTRASS, SCHAFFER_F6), 2, 2, 2, 2, 2);

  private Cec2017() {}

  public static List<ProblemPlugin> suite() {
    return Stream.of(simple(), hybrids(), compositions(), compositionsOfHybrids())
        .flatMap(List::stream)
        .toList();
  }

  private static List<ProblemPlugin> simple() {
    return List.of(
        function(1, rotated(CIGAR)),
        function(3, rotated(ZAKHAROV)),
        function(4, rotated(ROSENBROCK)),
        function(5, rotated(RASTRIGIN)),
        function(6, unrotated(SCHAFFER_F7)),
        function(7, new Lunacek()),
        function(8, rotated(RASTRIGIN)),
        function(9, rotated(OFFSET_LEVY)),
        function(10, rotated(SCHWEFEL)));
  }

  private static List<ProblemPlugin> hybrids() {
    return List.of(
        function(11, Hybrid.of(List.of(ZAKHAROV, ROSENBROCK, RASTRIGIN), 2, 4, 4)),
        function(12, Hybrid.of(List.of(ELLIPTIC, SCHWEFEL, CIGAR), 3, 3, 4)),
        function(13, Hybrid.of(List.of(CIGAR, ROSENBROCK, LUNACEK), 3, 3, 4)),
        function(14, Hybrid.of(List.of(ELLIPTIC, ACKLEY, SCHAFFER_F7, RASTRIGIN), 2, 2, 2, 4)),
        function(15, F15),
        function(16, F16),
        function(17, F17),
        function(18, F18),
        function(19, F19),
        function(
            20,
            Hybrid.of(
                List.of(HGBAT, KATSUURA, ACKLEY, RASTRIGIN, SCHWEFEL, SCHAFFER_F7),
                1,
                1,
                2,
                2,
                2,
                2)));
  }

  private static List<ProblemPlugin> compositions() {
    return List.of(
        function(
            21,
            Blend.of(
                part(ROSENBROCK, 10, 1, 0),
                part(ELLIPTIC, 20, 1e-6, 100),
                part(RASTRIGIN, 30, 1, 200))),
        function(
            22,
            Blend.of(
                part(RASTRIGIN, 10, 1, 0),
                part(GRIEWANK, 20, 10, 100),
                part(SCHWEFEL, 30, 1, 200))),
        function(
            23,
            Blend.of(
                part(ROSENBROCK, 10, 1, 0),
                part(ACKLEY, 20, 10, 100),
                part(SCHWEFEL, 30, 1, 200),
                part(RASTRIGIN, 40, 1, 300))),
        function(
            24,
            Blend.of(
                part(ACKLEY, 10, 10, 0),
                part(ELLIPTIC, 20, 1e-6, 100),
                part(GRIEWANK, 30, 10, 200),
                part(RASTRIGIN, 40, 1, 300))),
        function(
            25,
            Blend.of(
                part(RASTRIGIN, 10, 10, 0),
                part(HAPPY_CAT, 20, 1, 100),
                part(ACKLEY, 30, 10, 200),
                part(DISCUS, 40, 1e-6, 300),
                part(ROSENBROCK, 50, 1, 400))),
        function(
            26,
            Blend.of(
                part(SCHAFFER_F6, 10, 5e-4, 0),
                part(SCHWEFEL, 20, 1, 100),
                part(GRIEWANK, 20, 10, 200),
                part(ROSENBROCK, 30, 1, 300),
                part(RASTRIGIN, 40, 10, 400))),
        function(
            27,
            Blend.of(
                part(HGBAT, 10, 10, 0),
                part(RASTRIGIN, 20, 10, 100),
                part(SCHWEFEL, 30, 2.5, 200),
                part(CIGAR, 40, 1e-26, 300),
                part(ELLIPTIC, 50, 1e-6, 400),
                part(SCHAFFER_F6, 60, 5e-4, 500))),
        function(
            28,
            Blend.of(
                part(ACKLEY, 10, 10, 0),
                part(GRIEWANK, 20, 10, 100),
                part(DISCUS, 30, 1e-6, 200),
                part(ROSENBROCK, 40, 1, 300),
                part(HAPPY_CAT, 50, 1, 400),
                part(SCHAFFER_F6, 60, 5e-4, 500))));
  }

  private static List<ProblemPlugin> compositionsOfHybrids() {
    return List.of(
        function(
            29,
            Blend.of(
                new Blend.Part(F15, 10, 1, 0),
                new Blend.Part(F16, 30, 1, 100),
                new Blend.Part(F17, 50, 1, 200))),
        function(
            30,
            Blend.of(
                new Blend.Part(F15, 10, 1, 0),
                new Blend.Part(F18, 30, 1, 100),
                new Blend.Part(F19, 50, 1, 200))));
  }

  private static ProblemPlugin function(int number, Recipe recipe) {
    return COMPETITION.function(number, 100 * number, recipe);
  }
}
