package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true to the code. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")),
        files("docs", ".md").stream());
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }

  @Test
  void everyJavaSnippetIsPartOfACompiledExample() throws IOException {
    List<String> examples =
        files("examples/src", ".java").stream().map(file -> squeezed(read(file))).toList();
    List<String> snippets =
        pages()
            .flatMap(page -> JAVA.matcher(read(page)).results())
            .map(match -> match.group(1))
            .toList();
    assertThat(snippets).isNotEmpty();
    assertThat(
            snippets.stream()
                .filter(
                    snippet ->
                        examples.stream().noneMatch(code -> code.contains(squeezed(snippet)))))
        .isEmpty();
  }

  static Stream<String> algorithms() {
    return Algorithms.all().stream().map(AlgorithmPlugin::name);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void anAlgorithmsPageHasItsParametersAsDeclared(String name) {
    Path own = ROOT.resolve("docs/algorithms/" + name + ".md");
    String page = read(Files.exists(own) ? own : own.resolveSibling("baselines.md"));
    Stream<Parameter<?>> parameters =
        Algorithms.named(name).parameters().stream().filter(p -> !p.name().contains("."));
    // An algorithm without a page of its own has only its defaults listed.
    String rows =
        Files.exists(own)
            ? parameters
                .map(
                    p ->
                        "| `%s` | %s | %s | %s |\n"
                            .formatted(p.name(), p.defaultText(), p.range(), p.meaning()))
                .collect(Collectors.joining())
            : parameters
                .map(p -> "`" + p.name() + "` " + p.defaultText())
                .collect(Collectors.joining(", "));
    assertThat(page).contains("`" + name + "`");
    assertThat(squeezed(page).contains(squeezed(rows)))
        .as("the page lacks these rows:%n%s", rows)
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndAHeading(Path page) {
    LINK.matcher(read(page).replaceAll("(?s)```.*?```", ""))
        .results()
        .forEach(
            link -> {
              Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
              assertThat(target).exists();
              if (link.group(2) != null) {
                assertThat(anchors(target))
                    .as("the headings of %s", target)
                    .contains(link.group(2));
              }
            });
  }

  private static Stream<String> anchors(Path page) {
    return read(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'));
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    String readme = read(ROOT.resolve("README.md"));
    assertThat(files("docs", ".md"))
        .allSatisfy(
            page ->
                assertThat(readme)
                    .contains("(" + ROOT.relativize(page).toString().replace('\\', '/')));
  }
}
