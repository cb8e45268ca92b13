package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.io.Serializable;
import java.nio.file.Path;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** The problem of a single run, as an executor gets it. */
public final class PackedProblem implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Recipes.Recipe<SizedProblem> recipe;
  private final int instance;

  private PackedProblem(Recipes.Recipe<SizedProblem> recipe, int instance) {
    this.recipe = recipe;
    this.instance = instance;
  }

  /**
   * Refuses an object that cannot be sent, and a name that stands for another problem.
   *
   * @param name as {@link Problems#named} takes it; null to send the object itself
   * @param local whether the executor can read the driver's files
   */
  public static PackedProblem of(
      ArrayProblem problem, @Nullable String name, int instance, boolean local) {
    ProblemPlugin plugin =
        name == null
            ? ObjectProblem.of(problem instanceof BoxedProblem boxed ? boxed.source() : problem)
            : Problems.named(name);
    SizedProblem sized = new SizedProblem(plugin, problem.numberOfVariables());
    plugin.checkDimension(sized.dimension());
    if (name != null && !gives(sized, instance, problem)) {
      throw new InvalidInputException(
          "instance %s of %s is not the problem of this run; name the one that it was made from"
              .formatted(instance, name));
    }
    PackedProblem packed = new PackedProblem(Recipes.of(sized, local), instance);
    try {
      SerializationUtils.serialize(packed);
    } catch (SerializationException e) {
      throw new InvalidInputException(
          "%s cannot be sent to Spark (%s); make that Serializable, or name the problem's file or class, as in spark(master, \"beam.yaml\", 1)"
              .formatted(problem.name(), ExceptionUtils.getRootCauseMessage(e)),
          e);
    }
    return packed;
  }

  private static boolean gives(SizedProblem sized, int instance, ArrayProblem problem) {
    ArrayProblem made = BoxedProblem.of(sized.create(instance));
    return sized.describe("", made).definition().equals(sized.describe("", problem).definition());
  }

  /** Makes the problem, with any files that it needs under the folder. */
  public ArrayProblem unpack(Path scratch) {
    return BoxedProblem.of(recipe.make(scratch).create(instance));
  }
}
