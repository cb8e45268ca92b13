package dev.psokit.examples.own;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import java.util.Arrays;

/** Minimises a lambda. */
public final class OneStatement {
  private OneStatement() {}

  static Outcome solve() {
    Outcome best =
        Auto.minimize(
            x -> Math.pow(1 - x[0], 2) + 100 * Math.pow(x[1] - x[0] * x[0], 2),
            new double[] {-5, -5},
            new double[] {5, 5});
    System.out.println(best.bestValue() + " at " + Arrays.toString(best.bestPoint()));
    return best;
  }

  public static void main(String[] arguments) {
    solve();
  }
}
