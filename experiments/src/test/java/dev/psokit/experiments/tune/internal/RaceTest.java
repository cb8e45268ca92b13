package dev.psokit.experiments.tune.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.experiments.tune.internal.Scoreboard.Trial;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final List<Candidate> FIELD =
      IntStream.range(0, 4).mapToObj(i -> new Candidate(Map.of("n", "" + i), Map.of())).toList();

  private static Scoreboard scores(ToDoubleFunction<Trial> cost) {
    return new Scoreboard(
        trials ->
            trials.stream().map(trial -> new Score(0, cost.applyAsDouble(trial), 1)).toList());
  }

  private static Race first(Scoreboard scores, Race.End end) {
    return Race.run(FIELD, List.of(), 0, end, scores, RandomStream.seeded(1));
  }

  @Test
  void clearLosersCostOnlyTheStepsBeforeTheFirstTest() {
    Race race = first(scores(trial -> -FIELD.indexOf(trial.candidate())), new Race.End(1, 9, 999));
    assertThat(race.ranking()).map(FIELD::indexOf).containsExactly(3, 2, 1, 0);
    assertThat(List.of(race.left(), race.steps(), race.runs())).containsExactly(1, 5, 20);
  }

  @Test
  void aRaceOfEqualsEndsWithItsPatienceOrItsRuns() {
    assertThat(first(scores(trial -> 1), new Race.End(1, 3, 999)).steps()).isEqualTo(7);
    assertThat(first(scores(trial -> 1), new Race.End(1, 99, 43)).runs()).isEqualTo(40);
  }

  @Test
  void anEliteIsKeptAndRunsNothingTwiceUntilAllItsStepsArePassed() {
    List<Candidate> elites = FIELD.subList(0, 1);
    Scoreboard scores = scores(trial -> -FIELD.indexOf(trial.candidate()));
    scores.complete(elites, IntStream.range(0, 20).boxed().toList(), 20);
    Race race =
        Race.run(FIELD, elites, 20, new Race.End(2, 2, 999), scores, RandomStream.seeded(1));

    assertThat(race.steps()).isEqualTo(21);
    assertThat(race.runs()).isEqualTo(1 + 21 + 5 + 5);
    assertThat(race.ranking()).map(FIELD::indexOf).containsExactly(3, 0, 2, 1);
    assertThat(race.left()).isEqualTo(1);
  }
}
