package dev.psokit.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final Parameter<String> STEP =
      Parameter.choice("step", "none", List.of("none", "jump"), "");
  private static final Parameter<Integer> COUNT = Parameter.integer("count", 2, 0, 9, "");
  private static final Parameter<Double> SCALE = Parameter.real("scale", 0.5, 0, 1, "");

  private record Toy(String name, String summary, List<Parameter<?>> parameters)
      implements AlgorithmPlugin {
    @Override
    public void search(Search search, Settings settings) {
      throw new UnsupportedOperationException();
    }
  }

  private static Settings of(Parameter<?>... parameters) {
    return Settings.of(new Toy("toy", "", List.of(parameters)));
  }

  @Test
  void withoutConditionsEveryValueIsListedInOrder() {
    Settings settings = of(STEP, COUNT, SCALE).with("SCALE", "1e-1").with(COUNT, 4);
    assertThat(settings).hasToString("toy{step=none, count=4, scale=0.1}");
    assertThat(settings.isGiven(COUNT)).isTrue();
    assertThat(settings.isGiven(STEP)).isFalse();
    assertThat(settings.isGiven(Update.PARAMETER)).isFalse();
  }

  @Test
  void aDefaultMayFollowAnotherParameter() {
    Parameter<Integer> count = COUNT.defaultWhen(STEP, "jump", 7);
    Parameter<Integer> more = Parameter.integer("more", 1, 0, 9, "").defaultTo(count);
    Settings settings = of(STEP, count, more);
    assertThat(settings).hasToString("toy{step=none, count=2, more=2}");
    assertThat(settings.with(STEP, "jump")).hasToString("toy{step=jump, count=7, more=7}");
    assertThat(count.defaultText()).isEqualTo("2 (7 with step=jump)");
    assertThat(more.defaultText()).isEqualTo("count");
  }

  @Test
  void aParameterThatDoesNotCountIsListedOnlyIfItWasGiven() {
    Settings settings = of(STEP, COUNT.onlyWhen(STEP, "jump"));
    assertThat(settings).hasToString("toy{step=none}");
    assertThat(settings.with(STEP, "jump")).hasToString("toy{step=jump, count=2}");
    assertThat(settings.with(COUNT, 3)).hasToString("toy{step=none, count=3}");
    assertThat(settings.with(COUNT, 3).isActive(COUNT)).isFalse();
  }

  @Test
  void aConditionHoldsOnlyWhereTheParameterThatItNamesCounts() {
    Settings settings = of(STEP, COUNT.onlyWhen(STEP, "jump"), SCALE.onlyWhen(COUNT, 2));
    assertThat(settings.isActive(SCALE)).isFalse();
    assertThat(settings.with(STEP, "jump").isActive(SCALE)).isTrue();
    assertThat(settings.with(STEP, "jump").with(COUNT, 1).isActive(SCALE)).isFalse();
  }

  @Test
  void twoConditionsMustBothHold() {
    Settings settings =
        of(STEP, COUNT, SCALE.onlyWhen(STEP, "jump").onlyWhen("some", all -> all.get(COUNT) > 0));
    assertThat(settings.isActive(SCALE)).isFalse();
    assertThat(settings.with(STEP, "jump").isActive(SCALE)).isTrue();
    assertThat(settings.with(STEP, "jump").with(COUNT, 0).isActive(SCALE)).isFalse();
  }

  @Test
  void aPartReadsItsOwnDeclarationThoughTheAlgorithmRenamedIt() {
    Settings settings = of(COUNT, SCALE.named("jump-scale").defaultWhen(COUNT, 2, 0.75));
    assertThat(settings.get(SCALE)).isEqualTo(0.75);
    assertThat(settings.with("jump-scale", "1").get(SCALE)).isEqualTo(1);
    assertThat(settings.with(SCALE, 0.0).isGiven(SCALE)).isTrue();
    assertThatThrownBy(() -> settings.with(SCALE, 2.0))
        .hasMessage("jump-scale must be from 0 to 1, not 2");
  }

  @Test
  void anUndeclaredOrAmbiguousParameterIsRefused() {
    assertThatThrownBy(() -> of(COUNT).get(Parameter.integer("count", 2, 0, 9, "")))
        .hasMessage("toy does not declare the parameter count");
    Parameter<Double> first = SCALE.named("a");
    Settings settings = of(first, SCALE.named("b")).with(first, 1.0);
    assertThat(settings).hasToString("toy{a=1, b=0.5}");
    assertThatThrownBy(() -> settings.get(SCALE))
        .hasMessage("toy declares scale as each of [a, b]; make a parameter of its own for each");
  }
}
