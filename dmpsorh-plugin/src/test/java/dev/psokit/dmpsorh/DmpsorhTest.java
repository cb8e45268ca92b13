package dev.psokit.dmpsorh;

import static org.assertj.core.api.Assertions.assertThat;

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

class DmpsorhTest {
  private static Dmpsorh.Builder builder() {
    return Dmpsorh.builder(Problems.create("rastrigin-shifted", 8, 1))
        .maxIterations(60)
        .seed(1)
        .onNotice(notice -> {});
  }

  private static Arguments row(String name, String value, UnaryOperator<Dmpsorh.Builder> setter) {
    return Arguments.of(name, value, setter);
  }

  static Stream<Arguments> setters() {
    return Stream.of(
        row("variant", "psoh", b -> b.variant(Dmpsorh.Variant.PSOH)),
        row("swarm-size", "9", b -> b.swarmSize(9)),
        row("inertia-start", "0.5", b -> b.inertiaStart(0.5)),
        row("inertia-decay", "2", b -> b.inertiaDecay(2)),
        row("c1", "2", b -> b.c1(2)),
        row("c2", "2", b -> b.c2(2)),
        row("c3", "0.8", b -> b.c3(0.8)),
        row("velocity-limit", "0.2", b -> b.velocityLimit(0.2)),
        row("opposition-rate", "0.6", b -> b.oppositionRate(0.6)),
        row("z1", "0", b -> b.z1(0)),
        row("z2", "-1", b -> b.z2(-1)),
        row("update", "generational", b -> b.update(Update.GENERATIONAL)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setters")
  void aSetterSetsItsParameterAndChangesTheRun(
      String name, String value, UnaryOperator<Dmpsorh.Builder> setter) {
    Dmpsorh.Builder changed = setter.apply(builder());
    assertThat(changed.build().settings().asText()).containsEntry(name, value);
    assertThat(changed.solve().trace()).isNotEqualTo(builder().solve().trace());
  }

  @Test
  void everyParameterHasASetter() {
    assertThat(setters().map(row -> row.get()[0]))
        .containsExactlyElementsOf(Settings.of(new Dmpsorh()).asText().keySet());
  }

  @Test
  void namesItsPaperAndAnyBias() {
    assertThat(new Dmpsorh().citation().orElseThrow()).startsWith("Tang");
    assertThat(new Dmpsorh().caveat().orElseThrow()).contains("diagonal");
  }

  @Test
  void offersItsOperatorsAsParts() {
    assertThat(Parts.all())
        .filteredOn(part -> part.getClass().getPackage().equals(getClass().getPackage()))
        .allMatch(part -> !part.summary().isBlank())
        .map(
            part ->
                part.name() + " " + part.bias().orElse("unbiased") + " " + part.parameters().size())
        .containsExactly("dynamic-groups unbiased 6", "hybrid-mutation the box's diagonal 3");
  }

  @ParameterizedTest
  @CsvSource({"dmpsorh, ''", "bpso, c3 opposition-rate z1 z2", "null, z1 z2", "gm, z1 z2"})
  void aVariantTunesOnlyWhatItUses(String variant, String unused) {
    Settings settings = Settings.of(new Dmpsorh()).with("variant", variant);
    assertThat(
            new Dmpsorh()
                .parameters().stream()
                    .filter(p -> !settings.isActive(p))
                    .map(Parameter::name)
                    .collect(Collectors.joining(" ")))
        .isEqualTo(unused);
  }
}
