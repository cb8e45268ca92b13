package dev.psokit.eipso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Parts;
import dev.psokit.problems.Problems;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EipsoTest {
  private static Eipso.Builder builder() {
    return Eipso.builder(Problems.create("rastrigin-shifted", 8, 1))
        .maxIterations(60)
        .seed(1)
        .onNotice(notice -> {});
  }

  private static Arguments row(String name, String value, UnaryOperator<Eipso.Builder> setter) {
    return Arguments.of(name, value, setter);
  }

  static Stream<Arguments> setters() {
    return Stream.of(
        row("variant", "spso", b -> b.variant(Eipso.Variant.SPSO)),
        row("swarm-size", "9", b -> b.swarmSize(9)),
        row("inertia-start", "0.7", b -> b.inertiaStart(0.7)),
        row("inertia-end", "0.1", b -> b.inertiaEnd(0.1)),
        row("c1", "0.5", b -> b.c1(0.5)),
        row("c2", "0.5", b -> b.c2(0.5)),
        row("velocity-limit", "0.3", b -> b.velocityLimit(0.3)),
        row("flight-probability", "0.4", b -> b.flightProbability(0.4)),
        row("candidates", "3", b -> b.candidates(3)),
        row("update", "generational", b -> b.update(Update.GENERATIONAL)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setters")
  void aSetterSetsItsParameterAndChangesTheRun(
      String name, String value, UnaryOperator<Eipso.Builder> setter) {
    Eipso.Builder changed = setter.apply(builder());
    assertThat(changed.build().settings().asText()).containsEntry(name, value);
    assertThat(changed.solve().trace()).isNotEqualTo(builder().solve().trace());
  }

  @Test
  void everyParameterHasASetter() {
    assertThat(setters().map(row -> row.get()[0]))
        .containsExactlyElementsOf(Settings.of(new Eipso()).asText().keySet());
  }

  @Test
  void namesItsPaperAndAnyBias() {
    assertThat(new Eipso().citation().orElseThrow()).startsWith("Xu");
    assertThat(new Eipso().caveat()).isEmpty();
  }

  @Test
  void offersItsOperatorsAsParts() {
    assertThat(Parts.all())
        .filteredOn(part -> part.getClass().getPackage().equals(getClass().getPackage()))
        .allMatch(part -> !part.summary().isBlank())
        .map(
            part ->
                part.name() + " " + part.bias().orElse("unbiased") + " " + part.parameters().size())
        .containsExactly("experience-improving unbiased 1");
  }

  @ParameterizedTest
  @CsvSource({"eipso, ''", "spso, flight-probability candidates"})
  void aVariantTunesOnlyWhatItUses(String variant, String unused) {
    Settings settings = Settings.of(new Eipso()).with("variant", variant);
    assertThat(
            new Eipso()
                .parameters().stream()
                    .filter(p -> !settings.isActive(p))
                    .map(Parameter::name)
                    .collect(Collectors.joining(" ")))
        .isEqualTo(unused);
  }

  @Test
  void refusesAStandardSwarmThatDoesNotAlwaysFly() {
    assertThatThrownBy(builder().variant(Eipso.Variant.SPSO).flightProbability(0.5)::build)
        .hasMessageContaining("flight-probability must be 1, not 0.5");
  }

  @Test
  void refusesMoreCandidatesThanFitInMemory() {
    assertThatThrownBy(Eipso.builder(Problems.create("sphere", 1000, 1)).candidates(50_001)::build)
        .hasMessageContaining("candidates for 1000 variables must be from 0 to 50,000");
  }
}
