package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.BoxedProblem;
import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.Names;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.problems.ProblemPlugin;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A problem in one dimension, over all its instances. */
public record SizedProblem(ProblemPlugin plugin, int dimension) {
  private static final int LIST_LENGTH = 300;
  private static final int DEFINITION_LENGTH = 4000;

  /** Makes an instance, counted from 1. */
  DoubleProblem create(int instance) {
    DoubleProblem problem = plugin.create(dimension, instance);
    if (problem.numberOfVariables() != dimension) {
      throw new InvalidInputException(
          "%s made %s variables when asked for %s; mend its plug-in"
              .formatted(plugin.name(), problem.numberOfVariables(), dimension));
    }
    return problem;
  }

  /** What the first instance is, by aspect. Equal problems have equal definitions. */
  public Map<String, String> definition() {
    return definition(BoxedProblem.of(create(1)));
  }

  ProblemRecord describe(String tag, ArrayProblem first) {
    return new ProblemRecord(
        plugin.name(),
        dimension,
        tag,
        plugin instanceof ObjectProblem ? Optional.empty() : Optional.of(plugin.reference()),
        plugin.summary(),
        plugin.caveat(),
        first.goal(),
        first.numberOfConstraints(),
        definition(first));
  }

  private static Map<String, String> definition(ArrayProblem first) {
    List<String> starts = first.startingPoints().stream().map(Arrays::toString).toList();
    Map<String, String> aspects = new LinkedHashMap<>();
    aspects.put("goal", Names.of(first.goal()));
    aspects.put("box", Digest.shortened(first.variables().toString(), LIST_LENGTH));
    aspects.put("number of constraints", Integer.toString(first.numberOfConstraints()));
    aspects.put("start", Digest.shortened(starts.toString(), LIST_LENGTH));
    aspects.put("function", Digest.shortened(first.definition(), DEFINITION_LENGTH));
    aspects.put("optimum", rounded(first.optimum()));
    aspects.put("threshold", rounded(first.threshold()));
    return aspects;
  }

  /** A computed optimum may differ in its last bits between platforms. */
  private static String rounded(OptionalDouble value) {
    return value.isEmpty() ? "none" : String.format(Locale.ROOT, "%.12g", value.getAsDouble());
  }
}
