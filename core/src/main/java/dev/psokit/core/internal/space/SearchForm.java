package dev.psokit.core.internal.space;

import dev.psokit.core.problem.ArrayProblem;
import java.util.ArrayList;
import java.util.List;

/**
 * A way in which any algorithm's runs on a problem differ from those of release 0.1.0. Study
 * folders store the words: never change them.
 */
public enum SearchForm {
  WIDE("wide ranges are searched more finely near 0"),
  MEAN("the result is a mean of fresh evaluations"),
  REMEMBERED("no point is evaluated twice");

  /** A range of more than so many units is wide, and stands for "no bound". */
  public static final double WIDE_UNITS = 1e5;

  private static final String SEPARATOR = "; ";

  private final String words;

  SearchForm(String words) {
    this.words = words;
  }

  /** The forms that apply to a problem, as a folder stores them. Empty if none does. */
  public static String stored(ArrayProblem problem) {
    SearchSpace space = new SearchSpace(problem, problem.startingPoints(), false);
    List<String> forms = new ArrayList<>();
    if (!space.wide().isEmpty()) {
      forms.add(WIDE.words);
    }
    if (problem.hasNoise()) {
      forms.add(MEAN.words);
    } else if (problem.isExpensive() && space.isGrid()) {
      forms.add(REMEMBERED.words);
    }
    return String.join(SEPARATOR, forms);
  }

  /** Whether it is one of the forms that {@link #stored} gave. */
  public boolean isAmong(String stored) {
    return List.of(stored.split(SEPARATOR, -1)).contains(words);
  }
}
