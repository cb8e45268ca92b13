package dev.psokit.core.internal.journal;

import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.Optional;

/**
 * What a run must share with the one that wrote a journal's lines, if it is to repeat them.
 *
 * @param wide a digest of how wide ranges are searched; empty if there are none
 * @param clock whether its schedules follow the clock
 */
public record Author(String algorithm, int revision, String wide, boolean clock) {

  /** The author of a new run. */
  public static Author of(AlgorithmPlugin plugin, SearchSpace space, boolean clock) {
    String wide = space.wide().isEmpty() ? "" : Digest.of(String.join(";", space.wide()), 4);
    return new Author(Names.normal(plugin.name()), plugin.revision(), wide, clock);
  }

  /** Why this run cannot replay what an earlier one wrote, where that is known beforehand. */
  Optional<String> obstacle(Author earlier) {
    if (clock || earlier.clock) {
      return Optional.of("a run that follows the clock does not repeat");
    }
    if (revision != earlier.revision
        && (earlier.equals(FirstRelease.AUTHOR) || earlier.algorithm.equals(algorithm))) {
      String writer =
          earlier.equals(FirstRelease.AUTHOR) ? FirstRelease.NAME : "revision " + earlier.revision;
      return Optional.of(
          "it was written by "
              + writer
              + ", and this is revision "
              + revision
              + " of "
              + algorithm);
    }
    return wide.equals(earlier.wide)
        ? Optional.empty()
        : Optional.of("it was written with another scale for the wide ranges");
  }
}
