package dev.psokit.experiments.study.internal;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.problems.ProblemFile;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.uma.jmetal.problem.Problem;

/** Data from which an executor makes an algorithm or a problem that the driver has. */
final class Recipes {
  private Recipes() {}

  /** Makes its object on the executor, with any files under the folder. */
  interface Recipe<T> extends Serializable {
    T make(Path scratch);
  }

  /** The recipe refuses another revision than the driver's, other code and other defaults. */
  static Recipe<Contender> of(Contender contender) {
    Recipe<AlgorithmPlugin> plugin =
        plugin(contender.plugin(), contender.plugin().name(), Algorithms::named);
    String label = contender.label();
    Map<String, String> given = new LinkedHashMap<>(contender.given());
    Budget budget = contender.budget();
    int revision = contender.plugin().revision();
    AlgorithmRecord onDriver = contender.describe("");
    Map<String, String> parameters = onDriver.parameters();
    String code = onDriver.code().digest();
    return scratch -> {
      Contender made = new Contender(label, plugin.make(scratch), given, budget);
      requireRevision(label, revision, made.plugin().revision());
      AlgorithmRecord onExecutor = made.describe("");
      requireCode(label, code, onExecutor.code().digest());
      if (!onExecutor.parameters().equals(parameters)) {
        throw new IllegalStateException(
            label + " has other parameters on the executor; give it the driver's jars");
      }
      return made;
    };
  }

  /**
   * The recipe refuses to make another problem than the driver's, as other data files would.
   *
   * @param local whether the executor can read the driver's files
   */
  static Recipe<SizedProblem> of(SizedProblem problem, boolean local) {
    Recipe<ProblemPlugin> plugin = plugin(problem.plugin(), local);
    int dimension = problem.dimension();
    int revision = problem.plugin().revision();
    Map<String, String> definition = problem.definition();
    String code = problem.code();
    return scratch -> {
      SizedProblem made = new SizedProblem(plugin.make(scratch), dimension);
      requireRevision(made.plugin().name(), revision, made.plugin().revision());
      requireCode(made.plugin().name(), code, made.code());
      if (!made.definition().equals(definition)) {
        throw new IllegalStateException(
            made.plugin().name() + " is another problem on the executor; give it the same data");
      }
      return made;
    };
  }

  private static void requireCode(String name, String onDriver, String onExecutor) {
    if (!onDriver.equals(onExecutor)) {
      throw new IllegalStateException(
          name
              + " has other code on the executor than on the driver; remove the other jar from the executor's class path");
    }
  }

  private static void requireRevision(String name, int onDriver, int onExecutor) {
    if (onDriver != onExecutor) {
      throw new IllegalStateException(
          "%s is in revision %s on the driver and %s on the executor; remove the other jar from the executor's class path"
              .formatted(name, onDriver, onExecutor));
    }
  }

  private static Recipe<ProblemPlugin> plugin(ProblemPlugin plugin, boolean local) {
    if (plugin instanceof ObjectProblem object) {
      Problem<?> problem = object.problem();
      return scratch -> ObjectProblem.of(problem);
    }
    if (plugin instanceof ProblemFile file) {
      String path = file.reference();
      if (local) {
        return scratch -> ProblemFile.read(Path.of(path));
      }
      PackedFiles files = PackedFiles.of(file);
      return files::unpack;
    }
    return plugin(plugin, plugin.reference(), Problems::named);
  }

  /** Finds a plug-in by its name, on the driver or an executor. */
  private interface Lookup<T> extends Function<String, T>, Serializable {}

  private static <T> Recipe<T> plugin(T plugin, String name, Lookup<T> lookup) {
    if (plugin instanceof Serializable) {
      return scratch -> plugin;
    }
    String refusal =
        name + " cannot be sent to Spark; make its class Serializable, or list it as a service";
    try {
      if (lookup.apply(name).getClass() == plugin.getClass()) {
        return scratch -> lookup.apply(name);
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException(refusal, e);
    }
    throw new InvalidInputException(refusal);
  }
}
