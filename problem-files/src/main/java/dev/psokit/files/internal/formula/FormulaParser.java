package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Parses formulas and inequalities over a problem's variables. */
public final class FormulaParser {
  private static final Pattern COMPARISON = Pattern.compile("[<>=!≤≥]+");

  private final Map<String, Integer> indices = new LinkedHashMap<>();

  /** Refuses a variable whose name would be read as something else, such as {@code a-b}. */
  public FormulaParser(List<Variable> variables) {
    for (Variable variable : variables) {
      if (!Notation.NAME.matcher(variable.name()).matches()) {
        throw new InvalidInputException(
            "a formula cannot use the variable '"
                + variable.name()
                + "'; name it with a letter, then letters, digits or _");
      }
      indices.put(variable.name(), indices.size());
    }
  }

  public Formula formula(String text) {
    return new Formula(Notation.canonical(text, indices));
  }

  /** One formula for each comparison in {@code a <= b} or {@code a <= b <= c}: at most 0 if met. */
  public List<Formula> constraints(String text) {
    List<String> signs = COMPARISON.matcher(text).results().map(m -> m.group()).toList();
    if (signs.isEmpty()) {
      throw new InvalidInputException("the constraint '" + text + "' needs <= or >=; add one");
    }
    String[] sides = COMPARISON.split(text, -1);
    List<Formula> constraints = new ArrayList<>();
    for (int i = 0; i < signs.size(); i++) {
      if (sides[i].isBlank() || sides[i + 1].isBlank()) {
        throw new InvalidInputException(
            "'" + signs.get(i) + "' needs a formula on each side in '" + text + "'");
      }
      constraints.add(
          switch (signs.get(i)) {
            case "<=", "≤" -> difference(sides[i], sides[i + 1]);
            case ">=", "≥" -> difference(sides[i + 1], sides[i]);
            case "=", "==" ->
                throw new InvalidInputException(
                    "no search meets an equality exactly; write abs(left - right) <= 1e-6");
            default ->
                throw new InvalidInputException(
                    "a constraint cannot use '" + signs.get(i) + "'; write <= or >=");
          });
    }
    return constraints;
  }

  private Formula difference(String smaller, String larger) {
    return new Formula(
        "("
            + Notation.canonical(smaller.strip(), indices)
            + ") - ("
            + Notation.canonical(larger.strip(), indices)
            + ")");
  }
}
