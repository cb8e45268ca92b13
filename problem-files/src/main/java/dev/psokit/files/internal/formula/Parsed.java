package dev.psokit.files.internal.formula;

import java.util.List;
import java.util.Set;

/**
 * A formula that has been read, or what a name stands for.
 *
 * @param canonical text that ignores spacing and spelling, with variables by their places. Journals
 *     and studies store it, so it changes only with the formula's values.
 * @param cuts the comparisons and logical words outside all brackets
 * @param columns the data columns that it uses
 */
record Parsed(Term term, String canonical, List<Cut> cuts, Set<String> columns) {
  /** A sign, and where it begins in the typed and in the canonical text. */
  record Cut(String sign, int typed, int canonical) {}

  Parsed(Term term, String canonical, Set<String> columns) {
    this(term, canonical, List.of(), columns);
  }

  /** The canonical text between two cuts; side 0 is before the first. */
  String side(int side) {
    int from = side == 0 ? 0 : cuts.get(side - 1).canonical + cuts.get(side - 1).sign.length();
    return canonical.substring(
        from, side == cuts.size() ? canonical.length() : cuts.get(side).canonical);
  }
}
