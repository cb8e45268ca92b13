package dev.psokit.files.internal.program;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Recognises an input card with fields of fixed width, whose placeholders lack a format. */
final class Cards {
  private static final Pattern WORD = Pattern.compile("\\{([^{}]++)}|[^\\s{]++");
  private static final Pattern VALUE = Pattern.compile("\\{.*|[+-]?[\\d.][\\d.eEdD+-]*+");

  /** The widths that the usual card formats have. */
  private static final List<Integer> WIDTHS = List.of(20, 16, 15, 12, 10, 8);

  private Cards() {}

  /** Says where a number at full precision would spill out of its field, if that seems so. */
  static Optional<String> spill(String text, Slots slots) {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.indexOf('{') < 0) {
        continue;
      }
      List<MatchResult> words = WORD.matcher(line).results().toList();
      Optional<String> name =
          words.stream()
              .map(word -> word.group(1))
              .filter(Objects::nonNull)
              .filter(slots::isLong)
              .findFirst();
      Optional<Integer> width = WIDTHS.stream().filter(w -> isCard(words, w)).findFirst();
      if (name.isPresent() && width.isPresent()) {
        return Optional.of(
            "line %1$s seems to have fields of %2$s characters, but {%3$s} is written with up to 24, so the program may read other values than those reported; write {%3$s:%2$s}, and likewise for the others, without the spaces that pad them"
                .formatted(i + 1, width.get(), name.get()));
      }
    }
    return Optional.empty();
  }

  /** Two or more values, perhaps after a keyword, that all end or all begin on a field's edge. */
  private static boolean isCard(List<MatchResult> words, int width) {
    boolean keyword = !words.isEmpty() && !VALUE.matcher(words.get(0).group()).matches();
    List<MatchResult> values = words.subList(keyword ? 1 : 0, words.size());
    return values.size() > 1
        && values.stream().allMatch(word -> VALUE.matcher(word.group()).matches())
        && (values.stream().allMatch(word -> word.end() % width == 0)
            || values.stream().allMatch(word -> word.start() % width == 0));
  }
}
