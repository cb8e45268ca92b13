package dev.psokit.core.internal.workers;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a run's evaluations on other machines. Found through {@link ServiceLoader}. */
public interface Remote {
  /**
   * Refuses a master that it cannot use, and a problem that it cannot send. Starts nothing yet.
   *
   * @param name from which the other machines make the problem; null to send the object itself
   */
  Site reach(String master, ArrayProblem problem, @Nullable String name, int instance);

  /** Spark, or a refusal that names its module. */
  static Remote spark() {
    return ServiceLoader.load(Remote.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Spark is not on the class path; add dev.psokit:psokit-spark"));
  }

  /** Machines that can evaluate one problem. */
  interface Site {
    /** Waits for the machines, and says how many evaluations they can make at a time. */
    int slots(Consumer<String> notices);

    /** The way to them for one run. */
    Evaluations open(long noiseSeed, Consumer<String> notices);
  }
}
