package dev.psokit.files.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. Spaces and apostrophes group in both. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final Pattern form;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.form =
        Pattern.compile(
            "[+−–-]?(?:(?:[1-9]\\d{0,2}(?:[G '’]\\d{3}){1,20}|\\d++)(?:[M]\\d*+)?|[M]\\d++)"
                    .replace('G', grouping)
                    .replace('M', mark)
                + "(?:[eEdD][+−–-]?\\d{1,4})?");
  }

  boolean reads(String cell) {
    return form.matcher(cell).matches();
  }

  /** The value of a cell that this mark {@link #reads}. */
  double value(String cell) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      switch (next) {
        case '.', ',', ' ', '\'', '’' -> plain.append(next == mark ? "." : "");
        case '−', '–' -> plain.append('-');
        case 'd', 'D' -> plain.append('e');
        default -> plain.append(next);
      }
    }
    return Double.parseDouble(plain.toString());
  }

  /** The marks that some of these cells can only be read with. */
  static Set<DecimalMark> shownBy(List<String> cells) {
    Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    for (String cell : cells) {
      boolean point = POINT.reads(cell);
      if (point != COMMA.reads(cell)) {
        shown.add(point ? POINT : COMMA);
      }
    }
    return shown;
  }
}
