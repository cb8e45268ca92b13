package dev.psokit.core.internal;

import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Derives seeds from other seeds. Stored results depend on these bits: never change them. */
public final class Seeds {
  private Seeds() {}

  /** A seed that depends on both arguments, and looks unrelated to those of their neighbours. */
  public static long mix(long seed, long part) {
    return new SplitMix64(new SplitMix64(seed).next() ^ part).next();
  }

  /** A seed that depends on the given one and on every character of the text. */
  public static long mix(long seed, String part) {
    long mixed = mix(seed, part.length());
    for (int i = 0; i < part.length(); i++) {
      mixed = mix(mixed, part.charAt(i));
    }
    return mixed;
  }

  /** A new seed, short enough to type and to survive JSON readers that know only doubles. */
  public static long draw() {
    return ThreadLocalRandom.current().nextLong(1_000_000_000_000L);
  }
}
