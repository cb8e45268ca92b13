package dev.psokit.dmpsoperl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.swarm.Parts;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class DmpsoPerlTest {
  private static DmpsoPerl.Builder builder() {
    // The values are small, or the entropy would always be 1.
    DoubleProblem problem =
        FunctionProblem.minimize(
            x -> 0.01 * Math.hypot(x[0] - 1, x[1] + 2), new double[] {-5, -5}, new double[] {5, 5});
    return DmpsoPerl.builder(problem)
        .entropyRatio(2)
        .entropyTolerance(1)
        .count(2)
        .maxIterations(60)
        .seed(1)
        .onNotice(notice -> {});
  }

  private static Arguments row(String name, String value, UnaryOperator<DmpsoPerl.Builder> setter) {
    return Arguments.of(name, value, setter);
  }

  static Stream<Arguments> setters() {
    return Stream.of(
        row("variant", "dmpso", b -> b.variant(DmpsoPerl.Variant.DMPSO)),
        row("swarm-size", "9", b -> b.swarmSize(9)),
        row("inertia-start", "0.7", b -> b.inertiaStart(0.7)),
        row("inertia-end", "0.1", b -> b.inertiaEnd(0.1)),
        row("c1", "0.5", b -> b.c1(0.5)),
        row("c2", "0.5", b -> b.c2(0.5)),
        row("velocity-limit", "0.02", b -> b.velocityLimit(0.02)),
        row("leader-share", "0.5", b -> b.leaderShare(0.5)),
        row("dis", "rising", b -> b.dis(DmpsoPerl.Dis.RISING)),
        row("entropy-ratio", "0.5", b -> b.entropyRatio(0.5)),
        row("entropy-tolerance", "0", b -> b.entropyTolerance(0)),
        row("count", "5", b -> b.count(5)),
        row("update", "generational", b -> b.update(Update.GENERATIONAL)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setters")
  void aSetterSetsItsParameterAndChangesTheRun(
      String name, String value, UnaryOperator<DmpsoPerl.Builder> setter) {
    DmpsoPerl.Builder changed = setter.apply(builder());
    assertThat(changed.build().settings().asText()).containsEntry(name, value);
    assertThat(changed.solve().trace()).isNotEqualTo(builder().solve().trace());
  }

  @Test
  void everyParameterHasASetter() {
    assertThat(setters().map(row -> row.get()[0]))
        .containsExactlyElementsOf(Settings.of(new DmpsoPerl()).asText().keySet());
  }

  @Test
  void namesItsPaperAndAnyBias() {
    assertThat(new DmpsoPerl().citation().orElseThrow()).startsWith("Liang");
    assertThat(new DmpsoPerl().caveat().orElseThrow()).contains("diagonal");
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
            "centroid-opposition the origin 3", "lion-groups the origin and the box's diagonal 7");
  }

  @ParameterizedTest
  @CsvSource({
    "dmpso-perl, ''",
    "dmpso, entropy-ratio entropy-tolerance count",
    "pso-perl, leader-share dis"
  })
  void aVariantTunesOnlyWhatItUses(String variant, String unused) {
    Settings settings = Settings.of(new DmpsoPerl()).with("variant", variant);
    assertThat(
            new DmpsoPerl()
                .parameters().stream()
                    .filter(p -> !settings.isActive(p))
                    .map(Parameter::name)
                    .collect(Collectors.joining(" ")))
        .isEqualTo(unused);
  }

  private static void assertRunsAndReports(
      DmpsoPerl.Builder builder, DmpsoPerl.Dis runs, String reported) {
    assertThat(builder.build().settings().asText()).containsEntry("dis", reported);
    assertThat(builder.solve().trace()).isEqualTo(builder().dis(runs).solve().trace());
  }

  @Test
  void theLastChoiceOfDisIsRunAndReported() {
    DmpsoPerl.Dis rising = DmpsoPerl.Dis.RISING;
    assertRunsAndReports(builder().dis(s -> 1), DmpsoPerl.Dis.CONSTANT, "custom");
    assertRunsAndReports(builder().dis(rising).dis(s -> 1), DmpsoPerl.Dis.CONSTANT, "custom");
    assertRunsAndReports(builder().dis(s -> 1).dis(rising), rising, "rising");
    assertRunsAndReports(builder().dis(s -> 1).set("dis", "rising"), rising, "rising");
    assertRunsAndReports(builder().dis(s -> 1).dis(s -> s * s), rising, "custom");
  }

  @Test
  void customIsNoValueWithoutAFunction() {
    assertThatThrownBy(() -> builder().set("dis", "custom")).hasMessageContaining("unknown dis");
  }

  @ParameterizedTest
  @CsvSource({
    "QUADRATIC, 0.36",
    "CONSTANT, 1",
    "EXPONENTIAL, 0.341727",
    "CONVEX, 0.04",
    "RISING, 0.64"
  })
  void eachNamedDisHasItsFormula(DmpsoPerl.Dis dis, double atFourFifths) {
    assertThat(dis.at(0.8)).isCloseTo(atFourFifths, within(1e-6));
  }
}
