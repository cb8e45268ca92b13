package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.Budget;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a budget as people write it: {@code 2e5}, {@code 1000 D} or {@code 500 iterations}. */
public final class BudgetText {
  private static final String EVALUATIONS = "(?:evaluations?|evals?|fes)";
  private static final Pattern FORM =
      Pattern.compile(
          "(?<amount>[+-]?[\\d.][\\d._,]*+(?:e[+-]?\\d++)?)\\s*+(?:(?<iterations>iterations?"
              + "|generations?)|(?<scaled>[*x×·]?\\s*+d(?:\\s++%1$s)?".formatted(EVALUATIONS)
              + "|%1$s\\s++per\\s++(?:variable|dimension))|%1$s)?".formatted(EVALUATIONS),
          Pattern.CASE_INSENSITIVE);

  private BudgetText() {}

  /** Reads a budget; {@code what} names it in a refusal. */
  public static Budget parse(String what, String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(
          what
              + " must be evaluations (200000), a multiple of the dimension (1000D) or iterations"
              + " (500 iterations), not '"
              + text
              + "'");
    }
    String digits = parts.group("amount");
    if (digits.matches("\\d{1,3}\\.\\d{3}")) {
      throw new InvalidInputException(
          what + " is ambiguous: write '" + text + "' without a point between the thousands");
    }
    long amount = Numbers.whole(what, digits);
    if (parts.group("iterations") != null) {
      return Budget.iterations(amount);
    }
    return parts.group("scaled") != null
        ? Budget.evaluationsPerVariable(amount)
        : Budget.evaluations(amount);
  }
}
