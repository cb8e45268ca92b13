package dev.psokit.files.internal.table;

import dev.psokit.files.internal.table.Separator.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A table's header: the line, and the separator, that give most of the names asked for. So neither
 * a title nor a decimal comma can be mistaken for it.
 *
 * @param places for each name that was found, the columns that have it
 */
record Header(Separator separator, Line line, Map<String, List<Integer>> places) {
  private static final int SEARCHED_LINES = 1000;
  private static final Pattern UNIT = Pattern.compile("(?:\\([^()]*+\\)|\\[[^\\[\\]]*+])$");
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\d_]++");
  private static final Pattern OUTER_SIGNS = Pattern.compile("^ | $");
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\t;,|]");

  /** Finds it; {@code fold} gives the form in which names are compared. */
  static Optional<Header> find(String text, Collection<String> names, UnaryOperator<String> fold) {
    Map<String, String> wanted =
        names.stream().collect(Collectors.toMap(fold, name -> name, (first, second) -> first));
    String start = text.lines().limit(SEARCHED_LINES).collect(Collectors.joining("\n"));
    List<Header> found = new ArrayList<>();
    for (Separator separator : Separator.values()) {
      separator.split(
          start, line -> found.add(new Header(separator, line, places(line, wanted, fold))));
    }
    return found.stream()
        .filter(header -> !header.places.isEmpty())
        .reduce((best, next) -> next.places.size() > best.places.size() ? next : best);
  }

  /** A whole heading goes before one that has the name once its unit is left out. */
  private static Map<String, List<Integer>> places(
      Line line, Map<String, String> wanted, UnaryOperator<String> fold) {
    Map<String, List<Integer>> whole = new LinkedHashMap<>();
    Map<String, List<Integer>> shortened = new LinkedHashMap<>();
    for (int column = 0; column < line.cells().size(); column++) {
      String heading = line.cells().get(column);
      String name = wanted.get(fold.apply(name(heading)));
      String bare = UNIT.matcher(heading).replaceFirst("");
      String shortName = wanted.get(fold.apply(name(bare)));
      // "x,y" is two headings under another separator, and not the name x_y.
      if (name != null && (line.cells().size() > 1 || !OTHER_SEPARATOR.matcher(bare).find())) {
        whole.computeIfAbsent(name, key -> new ArrayList<>()).add(column);
      } else if (shortName != null) {
        shortened.computeIfAbsent(shortName, key -> new ArrayList<>()).add(column);
      }
    }
    shortened.forEach(whole::putIfAbsent);
    return whole;
  }

  /** A heading as a name: {@code Flow rate (l/s)} becomes {@code Flow_rate_l_s}. */
  static String name(String heading) {
    String words = SIGNS.matcher(heading).replaceAll(" ");
    return OUTER_SIGNS.matcher(words).replaceAll("").replace(' ', '_');
  }
}
