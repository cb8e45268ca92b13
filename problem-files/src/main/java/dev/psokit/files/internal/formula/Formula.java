package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;

/**
 * A formula for a number or a list.
 *
 * @param definition text that differs whenever its values do
 */
public record Formula(Node value, String definition) {
  /** A constant or a named formula, which may be a list. */
  public static Formula named(String name, Scope scope) {
    Parsed symbol = scope.find(name);
    return new Formula(symbol.term().numbers(), symbol.canonical());
  }

  /** Reads an objective, which is one number. */
  public static Formula read(String text, Scope scope) {
    Parsed parsed = FormulaParser.parse(text, scope);
    if (parsed.term() instanceof Term.Condition) {
      throw new InvalidInputException(
          "this is a comparison and not a number; put a limit under 'constraints', and an equation"
              + " for data under 'fit'");
    }
    Node value = parsed.term().numbers();
    if (value.size() > 1) {
      throw new InvalidInputException(
          "the formula gives a list of "
              + value.size()
              + " and not one number; put it in sum(...), mean(...) or max(...)");
    }
    return new Formula(value, parsed.canonical());
  }
}
