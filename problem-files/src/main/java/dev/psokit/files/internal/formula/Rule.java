package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Numbers;
import dev.psokit.files.internal.formula.Term.Condition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A condition that a point must meet, as constraints: one for each comparison of a chain, and for
 * each side of an "and".
 *
 * @param definition text that differs whenever their values do
 * @param notice what the user should know about it
 */
public record Rule(
    String text, List<Constraint> constraints, String definition, Optional<String> notice) {
  /** Reads any condition. */
  public static Rule condition(String text, Scope scope) {
    return of(text, FormulaParser.parse(text, scope), scope);
  }

  /** As {@link #condition}, with a notice that a plain {@code a < b} leaves its limit out. */
  public static Rule constraint(String text, Scope scope) {
    Parsed parsed = FormulaParser.parse(text, scope);
    Rule rule = of(text, parsed, scope);
    if (!isChainOf(parsed, List.of("<", ">", "<=", ">="))
        || isChainOf(parsed, List.of("<=", ">="))) {
      return rule;
    }
    boolean real =
        rule.constraints.stream()
            .anyMatch(one -> one.excess().exactness.compareTo(Exactness.REAL) >= 0);
    return new Rule(
        text,
        rule.constraints.stream().map(one -> real ? scope.logic.withoutJump(one) : one).toList(),
        "strictly " + rule.definition,
        Optional.of(
            "the constraint '"
                + text
                + "' is strict, so "
                + (real
                    ? "the result may miss its limit only by rounding; write <= or >= with a margin if you need one"
                    : "a point at which its sides are equal is infeasible; write <= or >= to allow it")));
  }

  private static Rule of(String text, Parsed parsed, Scope scope) {
    if (!(parsed.term() instanceof Condition whole)) {
      throw new InvalidInputException(
          "the constraint '" + text + "' needs <= or >=, or ==; add one");
    }
    List<Constraint> constraints = new ArrayList<>();
    Deque<Condition> open = new ArrayDeque<>(List.of(whole));
    long count = 0;
    while (!open.isEmpty()) {
      Condition next = open.pop();
      if (next.both().isEmpty()) {
        Constraint constraint = scope.logic.ofFixedSize(next.constraint());
        constraints.add(constraint);
        count += constraint.excess().size();
        Limits.check("the number of constraints", count, 0, Limits.DIMENSION);
      } else {
        open.push(next.both().get(1));
        open.push(next.both().get(0));
      }
    }
    return new Rule(text, constraints, definition(parsed, scope), Optional.empty());
  }

  private static boolean isChainOf(Parsed parsed, List<String> signs) {
    return !parsed.cuts().isEmpty()
        && parsed.cuts().stream().allMatch(cut -> signs.contains(cut.sign()));
  }

  private static String definition(Parsed parsed, Scope scope) {
    if (!isChainOf(parsed, List.of("<=", ">="))) {
      return parsed.canonical() + " within " + Numbers.text(scope.tolerance);
    }
    return IntStream.range(0, parsed.cuts().size())
        .mapToObj(
            i -> {
              int small = parsed.cuts().get(i).sign().equals("<=") ? i : i + 1;
              return "(" + parsed.side(small) + ")-(" + parsed.side(2 * i + 1 - small) + ")<=0";
            })
        .collect(Collectors.joining("; "));
  }

  /** How many constraints it is, counting each element of a list. */
  public int size() {
    return constraints.stream().mapToInt(constraint -> constraint.excess().size()).sum();
  }
}
