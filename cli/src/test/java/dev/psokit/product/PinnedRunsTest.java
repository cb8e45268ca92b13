package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded runs keep the bits that each release's own jar printed through {@link PinnedRuns}. */
class PinnedRunsTest {
  private static final Set<Pin> PINS = new LinkedHashSet<>();

  record Pin(String algorithm, int revision, String name, String bits) {
    boolean isCurrent() {
      return revision == Algorithms.named(algorithm).revision();
    }
  }

  @BeforeAll
  static void readThePinsOfEveryRelease() throws IOException {
    try (DirectoryStream<Path> releases =
        Files.newDirectoryStream(Path.of("src/test/resources"), "release-*")) {
      for (Path release : releases) {
        Files.readAllLines(release.resolve("pinned-runs.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", 4))
            .forEach(row -> PINS.add(new Pin(row[0], Integer.parseInt(row[1]), row[2], row[3])));
      }
    }
  }

  static Stream<Pin> currentPins() {
    return PINS.stream().filter(Pin::isCurrent);
  }

  static Stream<String> algorithms() {
    return Stream.concat(
            Algorithms.all().stream().map(AlgorithmPlugin::name), PINS.stream().map(Pin::algorithm))
        .distinct();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("currentPins")
  void aSeededRunKeepsItsBitsWithinARevision(Pin pin) throws IOException {
    assumeTrue(
        Runtime.version().feature() == 17
            && System.getProperty("os.name").equals("Linux")
            && System.getProperty("os.arch").equals("amd64"),
        "the pins are from Java 17 on Linux for x86-64, and Math's last bit may differ elsewhere");

    assertThat(PinnedRuns.bits(Algorithms.named(pin.algorithm()), pin.name()))
        .isEqualTo(pin.bits());
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void thePresentRevisionHasAPinForEveryRunThatItOrAnEarlierOneAccepts(String algorithm) {
    AlgorithmPlugin plugin = Algorithms.named(algorithm);
    List<Pin> all = PINS.stream().filter(pin -> pin.algorithm().equals(algorithm)).toList();
    List<String> pinned = all.stream().filter(Pin::isCurrent).map(Pin::name).toList();

    assertThat(pinned)
        .as("the pins of revision %d; CONTRIBUTING.md says how to print them", plugin.revision())
        .isNotEmpty()
        .containsAll(all.stream().map(Pin::name).toList());
    assertThat(all).allMatch(pin -> pin.revision() <= plugin.revision());
    List<String> unpinned = new ArrayList<>(PinnedRuns.casesOf(plugin));
    unpinned.removeAll(pinned);
    for (String name : unpinned) {
      assertThatThrownBy(() -> PinnedRuns.bits(plugin, name), "'%s' runs, but has no pin", name)
          .isInstanceOf(InvalidInputException.class);
    }
  }
}
