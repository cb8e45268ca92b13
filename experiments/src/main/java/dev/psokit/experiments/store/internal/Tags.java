package dev.psokit.experiments.store.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Makes folder names from users' text. jMetal's lab also uses them as variables in R and as text in
 * LaTeX, and some file systems ignore letter case.
 */
public final class Tags {
  private static final int LONGEST_STEM = 40;
  private static final Pattern VALID = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,99}");

  /** Windows' devices, R's keywords, and the variables of jMetal's R scripts. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "con|prn|aux|nul|com\\d|lpt\\d|if|else|repeat|while|function|for|in|next|break|true|false"
              + "|null|inf|nan|na|algs|indicator|problem|resultdirectory|titulo|file.*",
          Pattern.CASE_INSENSITIVE);

  private final Set<String> taken = new HashSet<>();

  /** Hands out tags that differ from these and from each other. */
  public Tags(Collection<String> used) {
    used.forEach(this::take);
  }

  /** A new tag in camel case: "dmpso-perl" gives dmpsoPerl. */
  public String forAlgorithm(String label) {
    return unique(stem(label, "a"));
  }

  /** A new tag: "bbob-f7" in 10 dimensions gives bbobF7D10. */
  public String forProblem(String name, int dimension) {
    return unique(stem(name, "p") + "D" + dimension);
  }

  static boolean areValid(List<String> tags) {
    Tags seen = new Tags(List.of());
    return tags.stream().allMatch(tag -> VALID.matcher(tag).matches() && seen.take(tag));
  }

  private static String stem(String text, String prefix) {
    StringBuilder stem = new StringBuilder();
    for (String word : StringUtils.stripAccents(text).split("[^A-Za-z0-9]+", -1)) {
      stem.append(stem.isEmpty() ? word : StringUtils.capitalize(word));
    }
    String cut = StringUtils.left(stem.toString(), LONGEST_STEM);
    return VALID.matcher(cut).matches() && !RESERVED.matcher(cut).matches()
        ? cut
        : prefix + StringUtils.capitalize(cut);
  }

  private String unique(String stem) {
    String tag = stem;
    for (int copy = 2; !take(tag); copy++) {
      tag = stem + "V" + copy;
    }
    return tag;
  }

  private boolean take(String tag) {
    return taken.add(tag.toLowerCase(Locale.ROOT));
  }
}
