package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of docs/engineers.md as they stand, and checks what the page says of them. */
class EngineersWalkThroughTest {
  @TempDir Path folder;

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("../docs", name));
  }

  private static List<String> found(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private Invocation step(int number) throws IOException {
    String line = found(page("engineers.md"), "```sh\n\\./psokit run (.*)\n```").get(number - 1);
    return Invocation.of(
        "run",
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("examples/") ? "../" + word : word)
            .map(word -> word.matches("\\w+\\.(html|journal)") ? folder.resolve(word) : word)
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"engineers.md", "problem-files.md"})
  void everyFileShownIsAnExample(String name) throws IOException {
    List<String> examples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../examples/problems"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
        examples.add(Files.readString(file));
      }
    }

    assertThat(found(page(name), "(?s)```yaml\n(.*?)```")).isNotEmpty().isSubsetOf(examples);
  }

  @Test
  void theShelfIsAsThePageSays() throws IOException {
    assertThat(step(1).result().replaceAll(" +", " "))
        .containsPattern("best value 48\\.(78|77999)")
        .contains("feasible yes", "wood = pine", "brackets = 3", "thickness = 0.033");
  }

  @Test
  void theFitIsAsThePageSays() throws IOException {
    assertThat(step(2).result()).containsPattern("k += 0\\.0562\\d* +standard error 0\\.0006");
    assertThat(folder.resolve("cooling.html")).content().containsIgnoringCase("residuals");
  }

  @Test
  @Tag("slow")
  void theSolverIsDrivenOnceAndItsBestFolderIsKept() throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> new File(entry, "python3").canExecute()),
        "python3 is not on the PATH");

    Invocation first = step(3);
    Path kept = Path.of(found(first.err(), "best point are in (.*)").get(0));
    String output = Files.readString(kept.resolve("wing.out"));
    PathUtils.deleteDirectory(kept);
    String journal = Files.readString(folder.resolve("wing.journal"));

    double drag = Double.parseDouble(found(first.result(), "best value +(\\S+)").get(0));
    assertThat(drag).isBetween(338.5, 1.1 * 338.5);
    assertThat(Double.parseDouble(found(output, "Drag = (\\S+)").get(0))).isEqualTo(drag);
    assertThat(step(3).result()).contains(found(first.result(), "(best value .*)"));
    assertThat(folder.resolve("wing.journal")).hasContent(journal);
  }
}
