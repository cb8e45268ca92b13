package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import java.util.List;
import java.util.Set;

/**
 * The equation of a fit.
 *
 * @param measuredText the side without variables as it was typed, or else the left side
 * @param columns the data columns that the fitted side uses
 * @param residuals the measured less the fitted side, row by row
 * @param squares the sum of the residuals' squares
 */
public record Equation(
    String measuredText,
    Node measured,
    Node fitted,
    Set<String> columns,
    Node residuals,
    Formula squares) {
  /** Reads {@code left = right}. */
  public static Equation read(String text, Scope scope) {
    Parsed whole = FormulaParser.parse(text, scope);
    if (whole.cuts().size() != 1 || !whole.cuts().get(0).sign().equals("==")) {
      throw new InvalidInputException("a fit is one equation; write it like y = a + b * x");
    }
    int at = whole.cuts().get(0).typed();
    List<String> texts = List.of(text.substring(0, at), text.substring(at).replaceFirst("==?", ""));
    List<Parsed> sides = texts.stream().map(side -> FormulaParser.parse(side, scope)).toList();
    int measured = sides.get(1).term().numbers().isConstant() ? 1 : 0;
    Node data = sides.get(measured).term().numbers();
    Node model = sides.get(1 - measured).term().numbers();
    Node residuals = scope.graph.apply(Operation.SUBTRACT, data, model);
    if (!residuals.isList()) {
      throw new InvalidInputException(
          "the fit uses no list; name a file under 'data', and use its columns");
    }
    if (residuals.isConstant()) {
      throw new InvalidInputException("the fit uses no variable; put those to be found in it");
    }
    Node squared = scope.graph.apply(Operation.MULTIPLY, residuals, residuals);
    return new Equation(
        texts.get(measured).strip(),
        perRow(data, residuals, scope.graph),
        perRow(model, residuals, scope.graph),
        sides.get(1 - measured).columns(),
        residuals,
        new Formula(scope.graph.reduce(Operation.SUM, squared), "fit " + whole.canonical()));
  }

  private static Node perRow(Node side, Node residuals, Graph graph) {
    return side.isList()
        ? side
        : graph.apply(Operation.ADD, side, graph.list(new double[residuals.size()]));
  }
}
