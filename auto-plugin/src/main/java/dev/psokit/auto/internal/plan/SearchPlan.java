package dev.psokit.auto.internal.plan;

import java.util.function.BooleanSupplier;

/** How one kind of problem is searched. The run ends it, by refusing an evaluation. */
interface SearchPlan {
  /** Opens the search and hands out turns, asking before each whether to go on. */
  void takeTurns(BooleanSupplier goesOn);

  /** The same, followed by whatever the plan does with a budget's last evaluations. */
  default void solve(BooleanSupplier goesOn) {
    takeTurns(goesOn);
  }
}
