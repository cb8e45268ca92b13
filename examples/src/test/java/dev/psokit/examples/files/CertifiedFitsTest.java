package dev.psokit.examples.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.problems.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The nonlinear regressions of NIST's Statistical Reference Datasets, from their second starts. */
@Tag("slow")
class CertifiedFitsTest {
  private static final Path SETS =
      Path.of(System.getProperty("psokit.reference", "../../shared"), "cases/nist");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> standardErrorsMatchTheCertifiedOnes() throws IOException {
    assumeTrue(Files.exists(SETS), SETS + " is not here; see Reference data in CONTRIBUTING.md");
    List<String> index = Files.readAllLines(SETS.resolve("index.csv"));
    assertThat(index).as("the heading and the sets").hasSizeGreaterThan(1);
    return index.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(set -> DynamicTest.dynamicTest(set[0], () -> check(set)));
  }

  private void check(String[] set) throws IOException {
    String[] names = set[5].split(" ", -1);
    String[] starts = set[9].split(" ", -1);
    String[] values = set[10].split(" ", -1);
    String[] certified = set[11].split(" ", -1);
    Files.copy(SETS.resolve(set[0] + ".csv"), folder.resolve(set[0] + ".csv"));
    StringBuilder text =
        new StringBuilder(
            "data: %s.csv\nfit: %s = %s\nvariables:\n".formatted(set[0], set[3], set[4]));
    for (int i = 0; i < names.length; i++) {
      text.append("- {name: %s, start: %s}\n".formatted(names[i], starts[i]));
    }
    ProblemFile file = ProblemFile.read(Files.writeString(folder.resolve("fit.yaml"), text));

    Outcome best =
        Auto.builder(file.problem())
            .maxEvaluations(1000L * names.length)
            .onNotice(notice -> {})
            .seed(1)
            .solve();

    assertThat(best.standardErrors()).as("%s", best.warnings()).containsOnlyKeys(names);
    // Where a model's terms can trade places, as in a sum of exponentials, a search may find them
    // in
    // another order. So each certified parameter is compared with the one nearest to it in size.
    for (int i = 0; i < names.length; i++) {
      double size = Math.abs(Double.parseDouble(values[i]));
      String found =
          Collections.min(
              List.of(names),
              Comparator.comparingDouble(
                  name -> Math.abs(Math.abs(best.bestVariables().get(name)) - size)));
      assertThat(Math.abs(best.bestVariables().get(found)))
          .as(names[i])
          .isCloseTo(size, withinPercentage(0.1));
      assertThat(best.standardErrors().get(found))
          .as(names[i])
          .isCloseTo(Double.parseDouble(certified[i]), withinPercentage(1));
    }
  }
}
