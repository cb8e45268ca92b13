package dev.psokit.experiments.store.internal;

import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Says how a setting differs from the stored one. */
final class Difference {
  private static final int SHOWN = 80;

  private Difference() {}

  /** Long texts are cut to where they first differ. */
  static String of(String what, @Nullable Object was, @Nullable Object now) {
    String before = Objects.toString(was, "absent").replaceAll("\\s+", " ");
    String after = Objects.toString(now, "absent").replaceAll("\\s+", " ");
    int from = Math.max(0, StringUtils.indexOfDifference(before, after) - SHOWN / 2);
    return "%s was '%s' and is now '%s'"
        .formatted(
            what,
            StringUtils.abbreviate(before, from, SHOWN),
            StringUtils.abbreviate(after, from, SHOWN));
  }
}
