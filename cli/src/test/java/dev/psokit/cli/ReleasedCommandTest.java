package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.Settings;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Range;

/**
 * Scripts written for a release keep working. Each release's jar made its {@link ReleaseSamples}.
 */
class ReleasedCommandTest {
  private static final CommandLine GRAMMAR = CommandParser.grammar("");

  static Stream<Path> releases() {
    return Stream.of("0.1.0", "0.2.0").map(name -> Path.of("src/test/resources/release-" + name));
  }

  private static CommandSpec command(String name) {
    CommandLine found = name.equals("psokit") ? GRAMMAR : GRAMMAR.getSubcommands().get(name);
    assertThat(found).as("the command %s", name).isNotNull();
    return found.getCommandSpec();
  }

  /** A positional argument is named by # and its place. */
  private static String nameOf(ArgSpec argument) {
    return argument instanceof CommandLine.Model.OptionSpec option
        ? option.longestName()
        : "#" + ((CommandLine.Model.PositionalParamSpec) argument).index().min();
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(
      resources = {"/release-0.1.0/arguments.csv", "/release-0.2.0/arguments.csv"},
      numLinesToSkip = 1)
  void everyArgumentStillTakesWhatItTook(
      String name, String argument, String values, boolean repeatable) {
    CommandSpec command = command(name);
    ArgSpec now =
        argument.startsWith("#")
            ? command.positionalParameters().get(Integer.parseInt(argument.substring(1)))
            : command.optionsMap().get(argument);

    assertThat(now).isNotNull();
    assertThat(now.arity().min()).isLessThanOrEqualTo(Range.valueOf(values).min());
    assertThat(now.arity().max()).isGreaterThanOrEqualTo(Range.valueOf(values).max());
    assertThat(now.isMultiValue() || !repeatable).as("still repeatable").isTrue();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void noCommandRequiresMoreThanItDid(Path release) throws IOException {
    var rows = Files.readAllLines(release.resolve("arguments.csv"));

    for (String name : rows.stream().skip(1).map(row -> row.split(",")[0]).distinct().toList()) {
      for (ArgSpec required : command(name).requiredArgs()) {
        assertThat(rows)
            .as("%s required %s", name, nameOf(required))
            .anyMatch(row -> row.matches(name + "," + nameOf(required) + ",.*,true"));
      }
    }
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(
      resources = {"/release-0.1.0/parameters.csv", "/release-0.2.0/parameters.csv"},
      numLinesToSkip = 1)
  void everyParameterCanStillBeSet(String algorithm, String parameter, String value) {
    Settings settings = Settings.of(Algorithms.named(algorithm)).with(parameter, value);

    assertThat(settings.asText()).containsEntry(parameter, value);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyProblemAndSuiteKeepsItsName(Path release) throws IOException {
    Set<String> names = new HashSet<>(Problems.suites().keySet());
    Problems.all().forEach(problem -> names.add(problem.name()));

    assertThat(names).containsAll(Files.readAllLines(release.resolve("problems.txt")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyJsonFieldKeepsItsNameAndKind(Path release) throws IOException {
    JsonNode released = new ObjectMapper().readTree(release.resolve("run.json").toFile());

    JsonNode now =
        Invocation.of("run --json --problem welded-beam --algorithm eopso --evaluations 500")
            .json();

    assertThat(now.get("format")).isEqualTo(released.get("format"));
    assertThat(now.get("stop_reason")).isEqualTo(released.get("stop_reason"));
    assertThat(now.get("goal")).isEqualTo(released.get("goal"));
    assertHasTheShapeOf(released, now, "");
  }

  private static void assertHasTheShapeOf(JsonNode released, JsonNode now, String path) {
    assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
    for (var field : released.properties()) {
      assertHasTheShapeOf(field.getValue(), now.path(field.getKey()), path + "/" + field.getKey());
    }
    for (int i = 0; released.isArray() && i < released.size(); i++) {
      assertHasTheShapeOf(released.get(i), now.path(i), path + "/" + i);
    }
  }
}
