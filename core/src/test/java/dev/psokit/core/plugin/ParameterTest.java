package dev.psokit.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.Domain.Choices;
import dev.psokit.core.plugin.Domain.Interval;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
  private static final Parameter<Double> RATE = Parameter.real("rate", 0.3, 0, 2, "A rate");
  private static final Parameter<Integer> COUNT = Parameter.integer("count", 3, 1, 9, "A count");
  private static final Parameter<String> SHAPE =
      Parameter.choice("shape", "ring", List.of("ring", "star", "grid"), "A shape");

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessage(message);
  }

  private static String tuning(Parameter<?> parameter) {
    return parameter.tuning().map(Domain::toString).orElse("none");
  }

  @Test
  void eachKindHasATypedDomainAndItsWording() {
    assertThat(RATE.domain()).isEqualTo(new Interval(0, 2, false, false));
    assertThat(COUNT.domain()).isEqualTo(new Interval(1, 9, true, false));
    assertThat(SHAPE.domain()).isEqualTo(new Choices(List.of("ring", "star", "grid")));
    assertThat(List.of(RATE.range(), COUNT.range(), Update.PARAMETER.range()))
        .containsExactly("0 to 2", "1 to 9", "immediate, generational");
    assertThat(List.of(RATE.name(), RATE.toString(), RATE.meaning(), RATE.defaultText()))
        .containsExactly("rate", "rate", "A rate", "0.3");
  }

  @Test
  void bothEndsAreAllowedAndNothingBeyond() {
    assertThat(List.of(RATE.parse("0"), RATE.parse("2"))).containsExactly(0.0, 2.0);
    assertThat(List.of(COUNT.parse("1"), COUNT.parse("9"))).containsExactly(1, 9);
    assertRefused(() -> RATE.parse("2.1"), "rate must be from 0 to 2, not 2.1");
    assertRefused(() -> RATE.parse("-1"), "rate must be from 0 to 2, not -1");
    assertRefused(() -> COUNT.check(0), "count must be from 1 to 9, not 0");
    assertRefused(() -> COUNT.check(10), "count must be from 1 to 9, not 10");
    assertRefused(() -> Parameter.real("a", 3, 0, 1, ""), "a must be from 0 to 1, not 3");
    assertRefused(() -> COUNT.defaultWhen(RATE, 1.0, 0), "count must be from 1 to 9, not 0");
  }

  @Test
  void aChoiceOfNamesIgnoresCaseAndRefusesOthers() {
    assertThat(Parameter.choice("a", Update.GENERATIONAL, "").defaultText())
        .isEqualTo("generational");
    assertThat(SHAPE.parse("STAR")).isEqualTo("star");
    assertRefused(() -> SHAPE.check("line"), "shape must be one of ring, star, grid, not line");
    assertRefused(
        () -> SHAPE.within("net").parse("rung"),
        "unknown net.shape 'rung'; nearest: ring (allowed: ring, star, grid)");
    assertRefused(
        () -> Parameter.choice("a", "x", List.of("x", "X"), ""),
        "the choices must differ, unlike [x, X]");
  }

  @Test
  void aSubsetIsKeptInTheOrderOfItsNames() {
    List<String> all = List.of("a", "b", "c");
    Parameter<List<String>> steps = Parameter.someOf("steps", List.of("c", "a"), all, "");
    assertThat(steps.defaultText()).isEqualTo("a+c");
    assertThat(steps.parse("C + b")).containsExactly("b", "c");
    assertThat(steps.check(List.of("b", "a"))).containsExactly("a", "b");
    assertThat(steps.parse("None")).isEmpty();
    assertThat(Parameter.text(List.of())).isEqualTo("none");
    assertThat(tuning(steps)).isEqualTo("none, or any of a, b, c, joined by +");
    assertThat(Parameter.someOf("steps", List.of(), List.of(), "").tuning()).isEmpty();
    assertRefused(() -> steps.parse("a+"), "unknown steps ''; nearest: a (allowed: a, b, c)");
    for (String name : List.of("NONE", "a+b")) {
      assertRefused(
          () -> Parameter.someOf("steps", List.of(), List.of(name), ""),
          "no name may be 'none' or hold a '+', as in [" + name + "]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.05     | 0         | 1        | 0 to 1
          0.04     | 0         | 1        | 0.01 to 0.16, log scale
          0.5      | 0         | 2        | 0 to 2
          0.25     | 0         | 2        | 0.0625 to 1, log scale
          11       | 10        | 54       | 10 to 54
          2        | 1         | Infinity | 1 to 8, log scale
          -1       | -100      | 100      | -4 to -0.25
          -1       | -2        | 100      | -2 to -0.25
          0        | -5        | 5        | -1 to 1
          0        | 0         | 0.5      | 0 to 0.5
          1        | 1         | 1        | none
          1e308    | -1e308    | 1e308    | none
          Infinity | 0         | Infinity | none
          """)
  void aRealWithoutARangeIsTunedAroundItsDefault(
      double value, double least, double most, String expected) {
    assertThat(tuning(Parameter.real("a", value, least, most, ""))).isEqualTo(expected);
  }

  @Test
  void soIsAWholeNumberAndAChoiceIsTunedAmongAll() {
    assertThat(Parameter.integer("a", 10, 0, 1000, "").tuning())
        .contains(new Interval(3, 40, true, true));
    assertThat(tuning(Parameter.integer("a", -10, -99, 0, ""))).isEqualTo("-40 to -3");
    assertThat(tuning(Parameter.integer("a", 0, -99, 99, ""))).isEqualTo("-10 to 10");
    assertThat(SHAPE.tuning()).contains(SHAPE.domain());
    assertThat(Parameter.choice("a", "x", List.of("x"), "").tuning()).isEmpty();
  }

  @Test
  void aSwarmsSizeIsTunedOverTheUsualSizesAndItsDefault() {
    assertThat(Parameter.swarmSize(40, 2).tuning()).contains(new Interval(5, 200, true, true));
    assertThat(tuning(Parameter.swarmSize(300, 6))).isEqualTo("6 to 300, log scale");
    assertThat(tuning(Parameter.swarmSize(3, 1))).isEqualTo("3 to 200, log scale");
  }

  @Test
  void aDeclaredRangeReplacesTheGuessAndLeavesTheDomain() {
    assertThat(RATE.tuned(0, 2).tuning()).contains(new Interval(0, 2, false, false));
    assertThat(COUNT.tunedOnLogScale(2, 8).tuning()).contains(new Interval(2, 8, true, true));
    assertThat(tuning(SHAPE.tunedAmong(List.of("grid", "ring")))).isEqualTo("grid, ring");
    assertThat(RATE.notTuned().tuning()).isEmpty();
    assertThat(RATE.tuned(0.5, 1).domain()).isEqualTo(RATE.domain());
    assertThat(tuning(RATE.tuned(0.5, 1).within("b").defaultTo(RATE).onlyWhen(COUNT, 1)))
        .isEqualTo("0.5 to 1");
  }

  @Test
  void aRangeThatCannotBeDrawnFromIsRefused() {
    String rise = ": the ends must rise, within 0 to 2";
    assertRefused(() -> RATE.tuned(1, 1), "rate cannot be tuned from 1 to 1" + rise);
    assertRefused(() -> RATE.tuned(-1, 1), "rate cannot be tuned from -1 to 1" + rise);
    assertRefused(() -> RATE.tuned(1, 3), "rate cannot be tuned from 1 to 3" + rise);
    assertRefused(
        () -> RATE.tunedOnLogScale(0, 1),
        "rate cannot be tuned from 0 to 1, log scale: a log scale starts above 0");
    String whole = ": the ends must be whole numbers";
    assertRefused(() -> COUNT.tuned(1.5, 3), "count cannot be tuned from 1.5 to 3" + whole);
    assertRefused(() -> COUNT.tuned(1, 2.5), "count cannot be tuned from 1 to 2.5" + whole);
    assertRefused(
        () -> Parameter.real("a", 0, -1e308, 1e308, "").tuned(-1e308, 1e308),
        "a cannot be tuned from -1e308 to 1e308: the ends must be finite");
    assertRefused(() -> SHAPE.tuned(0, 1), "shape is a choice, so use tunedAmong for it");
    assertRefused(() -> COUNT.tunedAmong(List.of(1, 10)), "count must be from 1 to 9, not 10");
  }

  @Test
  void conditionsAreWordedAndChecked() {
    assertThat(RATE.condition()).isEmpty();
    assertThat(RATE.onlyWhen(SHAPE, "star").onlyWhen("it rains", any -> true).condition())
        .contains("shape=star and it rains");
    assertRefused(() -> RATE.onlyWhen(COUNT, 0), "count must be from 1 to 9, not 0");
  }
}
