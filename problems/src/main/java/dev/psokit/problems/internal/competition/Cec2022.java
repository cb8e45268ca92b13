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
import static dev.psokit.problems.internal.competition.Base.LEVY;
import static dev.psokit.problems.internal.competition.Base.RASTRIGIN;
import static dev.psokit.problems.internal.competition.Base.ROSENBROCK;
import static dev.psokit.problems.internal.competition.Base.SCHAFFER_F6;
import static dev.psokit.problems.internal.competition.Base.SCHAFFER_F7;
import static dev.psokit.problems.internal.competition.Base.SCHWEFEL;
import static dev.psokit.problems.internal.competition.Base.ZAKHAROV;
import static dev.psokit.problems.internal.competition.Blend.part;
import static dev.psokit.problems.internal.competition.Simple.rotated;
import static dev.psokit.problems.internal.competition.Simple.unrotated;

import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.competition.CompetitionPlugin.Competition;
import java.util.List;
import java.util.stream.Stream;

/** CEC 2022 (Kumar, Price, Mohamed, Hadi and Suganthan). */
public final class Cec2022 {
  private static final Competition COMPETITION = Competition.of(2022, 10, 20);

  private Cec2022() {}

  public static List<ProblemPlugin> suite() {
    return Stream.of(simple(), hybrids(), compositions()).flatMap(List::stream).toList();
  }

  private static List<ProblemPlugin> simple() {
    return List.of(
        COMPETITION.function(1, 300, rotated(ZAKHAROV)),
        COMPETITION.function(2, 400, rotated(ROSENBROCK)),
        COMPETITION.function(3, 600, unrotated(SCHAFFER_F7)),
        COMPETITION.function(4, 800, rotated(RASTRIGIN)),
        COMPETITION.function(5, 900, rotated(LEVY)));
  }

  private static List<ProblemPlugin> hybrids() {
    return List.of(
        COMPETITION.function(6, 1800, Hybrid.of(List.of(CIGAR, HGBAT, RASTRIGIN), 4, 4, 2)),
        COMPETITION.function(
            7,
            2000,
            Hybrid.of(
                List.of(HGBAT, KATSUURA, ACKLEY, RASTRIGIN, SCHWEFEL, SCHAFFER_F7),
                1,
                2,
                2,
                2,
                1,
                2)),
        COMPETITION.function(
            8,
            2200,
            Hybrid.of(
                List.of(KATSUURA, HAPPY_CAT, GRIEWANK_ROSENBROCK, SCHWEFEL, ACKLEY),
                3,
                2,
                2,
                1,
                2)));
  }

  private static List<ProblemPlugin> compositions() {
    return List.of(
        COMPETITION.function(
            9,
            2300,
            Blend.of(
                part(ROSENBROCK, 10, 1, 0),
                part(ELLIPTIC, 20, 1e-6, 200),
                part(CIGAR, 30, 1e-26, 300),
                part(DISCUS, 40, 1e-6, 100),
                new Blend.Part(unrotated(ELLIPTIC), 50, 1e-6, 400))),
        COMPETITION.function(
            10,
            2400,
            Blend.of(
                new Blend.Part(unrotated(SCHWEFEL), 20, 1, 0),
                part(RASTRIGIN, 10, 1, 200),
                part(HGBAT, 10, 1, 100))),
        COMPETITION.function(
            11,
            2600,
            Blend.of(
                part(SCHAFFER_F6, 20, 5e-4, 0),
                part(SCHWEFEL, 20, 1, 200),
                part(GRIEWANK, 30, 10, 300),
                part(ROSENBROCK, 30, 1, 400),
                part(RASTRIGIN, 20, 10, 200))),
        COMPETITION.function(
            12,
            2700,
            Blend.of(
                part(HGBAT, 10, 10, 0),
                part(RASTRIGIN, 20, 10, 300),
                part(SCHWEFEL, 30, 2.5, 500),
                part(CIGAR, 40, 1e-26, 100),
                part(ELLIPTIC, 50, 1e-6, 400),
                part(SCHAFFER_F6, 60, 5e-4, 200))));
  }
}
