package dev.psokit.cbmpso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Draws;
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

class CbmpsoTest {
  private static Cbmpso.Builder builder() {
    return Cbmpso.builder(Problems.create("rastrigin-shifted", 8, 1))
        .maxIterations(20)
        .seed(1)
        .onNotice(notice -> {});
  }

  private static Arguments row(String name, String value, UnaryOperator<Cbmpso.Builder> setter) {
    return Arguments.of(name, value, setter);
  }

  static Stream<Arguments> setters() {
    return Stream.of(
        row("variant", "ldwpso", b -> b.variant(Cbmpso.Variant.LDWPSO)),
        row("swarm-size", "9", b -> b.swarmSize(9)),
        row("inertia-start", "0.7", b -> b.inertiaStart(0.7)),
        row("inertia-end", "0.1", b -> b.inertiaEnd(0.1)),
        row("c1", "0.5", b -> b.c1(0.5)),
        row("c2", "0.5", b -> b.c2(0.5)),
        row("c3", "2", b -> b.c3(2)),
        row("velocity-limit", "0.05", b -> b.velocityLimit(0.05)),
        row("reverse-probability", "0.5", b -> b.reverseProbability(0.5)),
        row("draws", "per-coordinate", b -> b.draws(Draws.PER_COORDINATE)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setters")
  void aSetterSetsItsParameterAndChangesTheRun(
      String name, String value, UnaryOperator<Cbmpso.Builder> setter) {
    Cbmpso.Builder changed = setter.apply(builder());
    assertThat(changed.build().settings().asText()).containsEntry(name, value);
    assertThat(changed.solve().trace()).isNotEqualTo(builder().solve().trace());
  }

  @Test
  void everyParameterHasASetter() {
    assertThat(setters().map(row -> row.get()[0]))
        .containsExactlyElementsOf(Settings.of(new Cbmpso()).asText().keySet());
  }

  @Test
  void namesItsPaperAndAnyBias() {
    assertThat(new Cbmpso().citation().orElseThrow()).startsWith("Wen");
    assertThat(new Cbmpso().caveat().orElseThrow()).contains("diagonal");
  }

  @Test
  void offersItsOperatorsAsParts() {
    assertThat(Parts.all())
        .filteredOn(part -> part.getClass().getPackage().equals(getClass().getPackage()))
        .allMatch(part -> !part.summary().isBlank())
        .map(
            part ->
                part.name() + " " + part.bias().orElse("unbiased") + " " + part.parameters().size())
        .containsExactly(
            "interval the box's diagonal 1", "two-way the box's centre and diagonal 8");
  }

  @ParameterizedTest
  @CsvSource({"cbmpso, ''", "ldwpso, c3 reverse-probability"})
  void aVariantTunesOnlyWhatItUses(String variant, String unused) {
    Settings settings = Settings.of(new Cbmpso()).with("variant", variant);
    assertThat(
            new Cbmpso()
                .parameters().stream()
                    .filter(p -> !settings.isActive(p))
                    .map(Parameter::name)
                    .collect(Collectors.joining(" ")))
        .isEqualTo(unused);
  }
}
