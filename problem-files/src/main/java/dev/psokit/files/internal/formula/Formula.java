package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;

/**
 * A formula for one number.
 *
 * @param definition text that differs whenever its values do
 */
public record Formula(Node value, String definition) {
  /** Reads an objective. */
  public static Formula read(String text, Scope scope) {
    Parsed parsed = Parser.parse(text, scope);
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
