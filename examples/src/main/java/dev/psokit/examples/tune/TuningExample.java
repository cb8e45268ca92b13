package dev.psokit.examples.tune;

import dev.psokit.experiments.Budget;
import dev.psokit.experiments.tune.Tuner;
import dev.psokit.experiments.tune.TuningResult;
import java.nio.file.Path;

/** Tunes two of EOPSO's parameters in the folder that its argument names. */
public final class TuningExample {
  private TuningExample() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    TuningResult result =
        Tuner.of("eopso")
            .problems("sphere-shifted", "ackley-shifted")
            .dimensions(5)
            .budget(Budget.evaluations(1000))
            .parameters("swarm-size", "jumping-rate")
            .trials(200)
            .run(folder);
    System.out.print(result.summary());
  }
}
