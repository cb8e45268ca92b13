package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.OptimizerBuilder;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Domain;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.swarm.Part;
import dev.psokit.core.swarm.Parts;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** What the five papers' plug-ins declare is what their builders set and their runs do. */
class PapersPluginsTest {
  private static final Path DOCS = Path.of("../docs");

  /** The values are small, or DMPSO-PERL's entropy would always be 1. */
  private static final DoubleProblem PROBLEM =
      FunctionProblem.minimize(
          x -> 0.01 * Math.hypot(x[0] - 1, x[1] + 2), new double[] {-5, -5}, new double[] {5, 5});

  static Stream<String> papers() {
    return Stream.of("eopso", "dmpsorh", "cbmpso", "eipso", "dmpso-perl");
  }

  static Stream<Arguments> parameters() {
    return papers()
        .flatMap(
            paper ->
                Algorithms.named(paper).parameters().stream().map(p -> Arguments.of(paper, p)));
  }

  static Stream<Arguments> variants() {
    return papers()
        .flatMap(
            paper ->
                Algorithms.named(paper).parameters().stream()
                    .filter(parameter -> parameter.name().equals("variant"))
                    .flatMap(parameter -> values(parameter).stream())
                    .map(variant -> Arguments.of(paper, variant)));
  }

  /** Every choice, or the ends and the middle of the range in which a number is tuned. */
  private static List<String> values(Parameter<?> parameter) {
    if (parameter.domain() instanceof Domain.Choices choices) {
      return choices.names();
    }
    Domain.Interval range = (Domain.Interval) parameter.tuning().orElse(parameter.domain());
    return DoubleStream.of(range.least(), (range.least() + range.most()) / 2, range.most())
        .mapToObj(value -> range.whole() ? Long.toString((long) value) : Double.toString(value))
        .toList();
  }

  /** The plug-in's own builder, for a short run in which every operator comes into play. */
  private static OptimizerBuilder<?> builder(String paper) throws ReflectiveOperationException {
    Method factory = Algorithms.named(paper).getClass().getMethod("builder", DoubleProblem.class);
    OptimizerBuilder<?> builder = (OptimizerBuilder<?>) factory.invoke(null, PROBLEM);
    builder.set("swarm-size", "12").maxIterations(30).seed(1).onNotice(notice -> {});
    if (paper.equals("dmpso-perl")) {
      builder.set("entropy-ratio", "2").set("entropy-tolerance", "1").set("count", "2");
    }
    return builder;
  }

  /** Calls the setter that has a parameter's name, such as {@code swarmSize} for swarm-size. */
  private static Object callSetter(OptimizerBuilder<?> builder, String name, Object value)
      throws ReflectiveOperationException {
    for (Method method : builder.getClass().getDeclaredMethods()) {
      String words = method.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      if (words.equals(name) && !method.getParameterTypes()[0].isInterface()) {
        return method.invoke(builder, value);
      }
    }
    throw new NoSuchMethodException("no setter for " + name);
  }

  private static List<String> points(OptimizerBuilder<?> builder) {
    List<String> points = new ArrayList<>();
    builder.onEvaluation((point, value, violation) -> points.add(Arrays.toString(point))).solve();
    return points;
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("parameters")
  void everyParameterHasASetterThatSetsItAlone(String paper, Parameter<?> parameter)
      throws ReflectiveOperationException {
    for (String value : values(parameter)) {
      Settings expected = builder(paper).set(parameter.name(), value).build().settings();
      OptimizerBuilder<?> builder = builder(paper);

      assertThat(callSetter(builder, parameter.name(), expected.get(parameter))).isSameAs(builder);
      assertThat(builder.build().settings().asText()).isEqualTo(expected.asText());
    }
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("variants")
  void aVariantTunesExactlyTheParametersThatChangeItsRun(String paper, String variant)
      throws ReflectiveOperationException {
    AlgorithmPlugin plugin = Algorithms.named(paper);
    List<String> usual = points(builder(paper).set("variant", variant));
    List<Parameter<?>> changing = new ArrayList<>();
    for (Parameter<?> parameter : plugin.parameters()) {
      if (variant.equals("spso") && parameter.name().equals("flight-probability")) {
        continue; // Any value but 1 is refused, as EipsoTest shows.
      }
      for (String value : values(parameter)) {
        OptimizerBuilder<?> changed =
            builder(paper).set("variant", variant).set(parameter.name(), value);
        if (!points(changed).equals(usual)) {
          changing.add(parameter);
          break;
        }
      }
    }

    Settings settings = Settings.of(plugin).with("variant", variant);
    assertThat(plugin.parameters()).filteredOn(settings::isActive).isEqualTo(changing);
  }

  @ParameterizedTest
  @MethodSource("papers")
  void aPluginWarnsOfABiasExactlyIfOneWasMeasuredAndThenNamesABiasedPart(String paper)
      throws IOException {
    AlgorithmPlugin plugin = Algorithms.named(paper);
    boolean warns = plugin.caveat().isPresent();
    List<Part> parts =
        Parts.all().stream()
            .filter(part -> part.getClass().getPackage().equals(plugin.getClass().getPackage()))
            .toList();

    assertThat(Files.readString(DOCS.resolve("choosing.md")))
        .containsPattern("`" + paper + "` \\| " + (warns ? "\\w+-biased" : "no bias found"));
    assertThat(parts).isNotEmpty();
    assertThat(parts.stream().anyMatch(part -> part.bias().isPresent())).isEqualTo(warns);
  }
}
