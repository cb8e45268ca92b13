package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Seeded runs keep the bits that the release's own jar printed through {@link PinnedRuns}. */
class PinnedRunsTest {
  /** Those whose new revision the change log announces. Any other must keep its revision too. */
  private static final Set<String> REVISED = Set.of("auto", "cma-es");

  @BeforeAll
  static void needThePlatformOfThePins() {
    assumeTrue(
        Runtime.version().feature() == 17
            && System.getProperty("os.name").equals("Linux")
            && System.getProperty("os.arch").equals("amd64"),
        "the pins are from Java 17 on Linux for x86-64, and Math's last bit may differ elsewhere");
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvFileSource(resources = "/release-0.1.0/pinned-runs.csv", numLinesToSkip = 1)
  void aSeededRunKeepsItsBitsWithinARevision(
      String algorithm, int revision, String name, String value, String digest) {
    AlgorithmPlugin plugin = Algorithms.named(algorithm);
    // First, as a new revision must still accept what the release did.
    String bits = PinnedRuns.bits(plugin, name);
    assumeTrue(
        plugin.revision() == revision || !REVISED.contains(algorithm),
        "the algorithm has a new revision");

    assertThat(plugin.revision()).as("the revision").isEqualTo(revision);
    assertThat(bits).isEqualTo(value + "," + digest);
  }
}
