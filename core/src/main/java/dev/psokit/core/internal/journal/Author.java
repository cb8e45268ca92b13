package dev.psokit.core.internal.journal;

import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.Seeds;
import dev.psokit.core.internal.evaluation.KnownPoints;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Settings;
import java.util.List;
import java.util.Optional;

/**
 * What a run must share with the one that wrote a journal's lines, if it is to repeat them.
 *
 * @param wide a digest of how wide ranges are searched; empty if there are none
 * @param known a digest of the results that were known beforehand; empty if there are none
 * @param pace {@link #BUDGET}, {@link #CLOCK}, or else that of a {@link #timed} run
 */
public record Author(
    String algorithm, int revision, String wide, String pace, int width, String known) {
  static final String BUDGET = "budget";

  /** Its schedules followed the clock in a way that cannot be taken up again. */
  static final String CLOCK = "clock";

  private static final int DIGEST_BYTES = 4;

  /** The author of a new run that has a budget. */
  public static Author of(AlgorithmPlugin plugin, SearchSpace space, int width, KnownPoints known) {
    String wide =
        space.wide().isEmpty() ? "" : Digest.of(String.join(";", space.wide()), DIGEST_BYTES);
    return new Author(
        Names.normal(plugin.name()), plugin.revision(), wide, BUDGET, width, known.digest());
  }

  /**
   * The same for a run that only time limits. Whoever repeats such a run with other settings wants
   * to go on from its best points, so the settings count as part of the author.
   */
  public Author timed(long seed, Settings settings, List<double[]> starts) {
    long startsHash =
        starts.stream().mapToLong(start -> new PointKey(start).hashCode()).reduce(seed, Seeds::mix);
    return withPace("timed-" + Digest.of(startsHash + " " + settings.asText(), DIGEST_BYTES));
  }

  Author withPace(String other) {
    return new Author(algorithm, revision, wide, other, width, known);
  }

  boolean followsClock() {
    return !pace.equals(BUDGET);
  }

  /** Why this run cannot replay what an earlier one wrote, where that is known beforehand. */
  Optional<String> obstacle(Author earlier) {
    boolean first = earlier.equals(FirstRelease.AUTHOR);
    if (revision != earlier.revision && (first || earlier.algorithm.equals(algorithm))) {
      String writer = first ? FirstRelease.NAME : "revision " + earlier.revision;
      return Optional.of(
          "it was written by "
              + writer
              + ", and this is revision "
              + revision
              + " of "
              + algorithm);
    }
    if (!known.equals(earlier.known)) {
      return Optional.of("it was written with other known results");
    }
    if (width != earlier.width) {
      return Optional.of(
          "it was written at width " + earlier.width + ", and this run has width " + width);
    }
    if (followsClock() || earlier.followsClock()) {
      return Optional.of(
          "a run that follows the clock is taken up again only with the same settings, and before its schedule has ended");
    }
    return wide.equals(earlier.wide)
        ? Optional.empty()
        : Optional.of("it was written with another scale for the wide ranges");
  }
}
