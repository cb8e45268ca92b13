package dev.psokit.eopso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.Counter;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.swarm.Parts;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class EopsoTest {
  private static Eopso.Builder builder() {
    return Eopso.builder(Problems.create("rastrigin-shifted", 8, 1))
        .maxIterations(60)
        .seed(1)
        .onNotice(notice -> {});
  }

  private static Arguments row(String name, String value, UnaryOperator<Eopso.Builder> setter) {
    return Arguments.of(name, value, setter);
  }

  static Stream<Arguments> setters() {
    return Stream.of(
        row("variant", "cm", b -> b.variant(Eopso.Variant.CM)),
        row("swarm-size", "9", b -> b.swarmSize(9)),
        row("inertia", "0.5", b -> b.inertia(0.5)),
        row("c1", "2", b -> b.c1(2)),
        row("c2", "2", b -> b.c2(2)),
        row("velocity-limit", "0.1", b -> b.velocityLimit(0.1)),
        row("jumping-rate", "0.6", b -> b.jumpingRate(0.6)),
        row("scale-factor", "0.1", b -> b.scaleFactor(0.1)),
        row("crossover-rate", "0.4", b -> b.crossoverRate(0.4)),
        row("update", "generational", b -> b.update(Update.GENERATIONAL)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setters")
  void aSetterSetsItsParameterAndChangesTheRun(
      String name, String value, UnaryOperator<Eopso.Builder> setter) {
    Eopso.Builder changed = setter.apply(builder());
    assertThat(changed.build().settings().asText()).containsEntry(name, value);
    assertThat(changed.solve().trace()).isNotEqualTo(builder().solve().trace());
  }

  @Test
  void everyParameterHasASetter() {
    assertThat(setters().map(row -> row.get()[0]))
        .containsExactlyElementsOf(Settings.of(new Eopso()).asText().keySet());
  }

  @Test
  void namesItsPaperAndAnyBias() {
    assertThat(new Eopso().citation().orElseThrow()).startsWith("Zhou");
    assertThat(new Eopso().caveat().orElseThrow()).contains("origin");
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
            "cauchy-mutation unbiased 0",
            "differential-mutation unbiased 3",
            "elite-opposition the origin 0");
  }

  @ParameterizedTest
  @CsvSource({"eopso, ''", "cm, scale-factor crossover-rate"})
  void aVariantTunesOnlyWhatItUses(String variant, String unused) {
    Settings settings = Settings.of(new Eopso()).with("variant", variant);
    assertThat(
            new Eopso()
                .parameters().stream()
                    .filter(p -> !settings.isActive(p))
                    .map(Parameter::name)
                    .collect(Collectors.joining(" ")))
        .isEqualTo(unused);
  }

  @Test
  void noMutationSucceedsOnAPlateau() {
    DoubleProblem flat = FunctionProblem.minimize(x -> 1, new double[] {0}, new double[] {1});
    Outcome outcome = Eopso.builder(flat).maxIterations(5).seed(1).onNotice(notice -> {}).solve();
    assertThat(outcome.counters()).containsEntry(Counter.SUCCESSFUL_MUTATIONS, 0L);
  }

  @Test
  void theDiversityIsThatOfTheParticlesAlone() {
    List<Double> diversities = new ArrayList<>();
    // No particle moves, and only the mutation tries new points.
    builder()
        .jumpingRate(0)
        .velocityLimit(0)
        .onProgress(now -> diversities.add(now.diversity()))
        .solve();
    assertThat(diversities).hasSizeGreaterThan(1).containsOnly(diversities.get(0));
  }
}
