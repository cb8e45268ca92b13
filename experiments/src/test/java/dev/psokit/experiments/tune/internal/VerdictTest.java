package dev.psokit.experiments.tune.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "15,  0, 0,  5, true,  beats the defaults",
    "14,  0, 0,  6, false, not significantly better",
    " 5, 40, 0, 15, false, is worse; keep the defaults",
    " 2, 15, 5,  2, true,  sooner",
    " 2, 14, 6,  2, false, not significantly better",
    " 2, 5, 15,  2, false, not significantly better",
    " 1, 40, 0,  2, false, not significantly better"
  })
  void aGainNeedsBetterResultsOrNoWorseOnesSooner(
      int better, int sooner, int later, int worse, boolean improved, String words) {
    Pairs pairs = new Pairs(better, sooner, 3, later, worse);
    TuningVerdict verdict = TuningVerdict.of(List.of(new TestedProblem("p", pairs, "", "")), false);
    assertThat(verdict.improved()).isEqualTo(improved);
    assertThat(verdict.headline()).contains(words);
  }

  @Test
  void aGainOverallNamesTheProblemsThatLost() {
    List<TestedProblem> rows =
        List.of(
            new TestedProblem("won", new Pairs(14, 0, 0, 0, 1), "", ""),
            new TestedProblem("lost", new Pairs(1, 0, 0, 0, 4), "", ""));
    assertThat(TuningVerdict.of(rows, false).evidence())
        .containsExactly(
            "Of 20 pairs of runs that the races did not see, it did better in 15 and worse in 5"
                + " (sign test, p = 0.041).",
            "It lost most pairs on lost.");
  }

  /** The expected value is twice the sum of C(100, k) for k up to 40, divided by 2^100. */
  @ParameterizedTest
  @CsvSource({"60, 40", "40, 60"})
  void sixtyWinsOfAHundredAreNotSignificant(int wins, int losses) {
    Pairs pairs = new Pairs(wins, wins, 0, losses, losses);
    assertThat(pairs.resultP()).isCloseTo(0.0568879, within(1e-7)).isEqualTo(pairs.speedP());
    assertThat(TuningVerdict.of(List.of(new TestedProblem("p", pairs, "", "")), false).headline())
        .contains("not significantly better");
  }
}
