package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a part of a formula stands for. */
sealed interface Term {
  /** Its numbers; refuses a term that has none. */
  Node numbers();

  /** A number, or a list of them. */
  record Quantity(Node numbers) implements Term {}

  /** A variable that takes names; {@code places} has the place of each, from 0. */
  record Choice(String variable, List<String> names, Node places) implements Term {
    @Override
    public Node numbers() {
      throw new InvalidInputException(
          "%s takes names, which are no numbers; compare it, as in if(%s == \"%s\", 1, 2)"
              .formatted(variable, variable, names.get(0)));
    }
  }

  /** A name in quotes. */
  record Text(String name) implements Term {
    @Override
    public Node numbers() {
      throw new InvalidInputException(
          "\"" + name + "\" is no number; compare it by == or != with a variable that takes names");
    }
  }

  /**
   * What holds or does not. In arithmetic it counts as 1 or 0.
   *
   * @param constraint the same as one constraint
   * @param both the two conditions that it joins by "and", or none
   * @param last the right side of a comparison that the next may continue, as b in a < b < c
   */
  record Condition(Node numbers, Constraint constraint, List<Condition> both, @Nullable Term last)
      implements Term {
    Condition continuedFrom(@Nullable Term side) {
      return new Condition(numbers, constraint, both, side);
    }
  }
}
