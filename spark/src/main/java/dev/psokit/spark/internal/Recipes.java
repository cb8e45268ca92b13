package dev.psokit.spark.internal;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.internal.Contender;
import dev.psokit.experiments.study.internal.ObjectProblem;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.problems.ProblemFile;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.SparkFiles;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Data from which an executor makes an algorithm or a problem that the driver has. */
final class Recipes {
  private Recipes() {}

  /** Makes its object on the executor. */
  interface Recipe<T> extends Supplier<T>, Serializable {}

  static Recipe<Contender> of(Contender contender) {
    Recipe<AlgorithmPlugin> plugin =
        plugin(contender.plugin(), contender.plugin().name(), Algorithms::named);
    String label = contender.label();
    Map<String, String> given = Map.copyOf(contender.given());
    Budget budget = contender.budget();
    return () -> new Contender(label, plugin.get(), given, budget);
  }

  /**
   * The recipe refuses to make another problem than the driver's, as other data files would.
   *
   * @param local whether the executor can read the driver's files
   */
  static Recipe<SizedProblem> of(
      SizedProblem problem, Map<String, String> definition, boolean local) {
    Recipe<ProblemPlugin> plugin = plugin(problem.plugin(), local);
    int dimension = problem.dimension();
    return () -> {
      SizedProblem made = new SizedProblem(plugin.get(), dimension);
      if (!made.definition().equals(definition)) {
        throw new IllegalStateException(
            made.plugin().name() + " is another problem on the executor; give it the same data");
      }
      return made;
    };
  }

  private static Recipe<ProblemPlugin> plugin(ProblemPlugin plugin, boolean local) {
    if (plugin instanceof ObjectProblem object) {
      DoubleProblem problem = object.problem();
      return () -> ObjectProblem.of(problem);
    }
    if (plugin instanceof ProblemFile file) {
      String path = file.reference();
      if (local) {
        return () -> ProblemFile.read(Path.of(path));
      }
      PackedFiles files = PackedFiles.of(file);
      // Spark removes this folder when the application ends.
      return () -> files.unpack(Path.of(SparkFiles.getRootDirectory()));
    }
    return plugin(plugin, plugin.reference(), Problems::named);
  }

  /** Finds a plug-in by its name, on the driver or an executor. */
  private interface Lookup<T> extends Function<String, T>, Serializable {}

  private static <T> Recipe<T> plugin(T plugin, String name, Lookup<T> lookup) {
    if (plugin instanceof Serializable) {
      return () -> plugin;
    }
    String refusal =
        name + " cannot be sent to Spark; make its class Serializable, or list it as a service";
    try {
      if (lookup.apply(name).getClass() == plugin.getClass()) {
        return () -> lookup.apply(name);
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException(refusal, e);
    }
    throw new InvalidInputException(refusal);
  }
}
