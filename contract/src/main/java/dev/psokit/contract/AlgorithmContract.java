package dev.psokit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.AlgorithmPlugin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every algorithm must do. Extend it in a plug-in's tests:
 *
 * <pre>{@code
 * class MyContractTest extends AlgorithmContract {
 *   protected List<AlgorithmPlugin> algorithms() {
 *     return List.of(Algorithms.named("my-swarm"));
 *   }
 * }
 * }</pre>
 *
 * <p>Each algorithm is tested with its defaults, and again with each other value of its parameters
 * {@code variant} and {@code update}.
 */
public abstract class AlgorithmContract {
  /** For subclasses. */
  protected AlgorithmContract() {}

  /** The algorithms to test. */
  protected abstract List<AlgorithmPlugin> algorithms();

  /** The contract's clauses, for each algorithm. */
  @TestFactory
  public final Stream<DynamicNode> contract() {
    assertThat(algorithms()).as("the algorithms to test").isNotEmpty();
    return algorithms().stream()
        .flatMap(Subject::variantsOf)
        .map(subject -> DynamicContainer.dynamicContainer(subject.toString(), clauses(subject)));
  }

  private static Stream<DynamicTest> clauses(Subject subject) {
    Map<String, Consumer<Subject>> clauses = new LinkedHashMap<>(SearchClauses.all());
    clauses.putAll(ControlClauses.all());
    clauses.putAll(ProblemClauses.all());
    clauses.putAll(WideClauses.of(subject));
    return clauses.entrySet().stream()
        .map(
            clause ->
                DynamicTest.dynamicTest(
                    subject + " " + clause.getKey(), () -> check(subject, clause)));
  }

  /** Names the algorithm and the clause in a failure, which Maven's summary would not. */
  private static void check(Subject subject, Map.Entry<String, Consumer<Subject>> clause) {
    try {
      clause.getValue().accept(subject);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(subject + " breaks '" + clause.getKey() + "': " + e, e);
    }
  }
}
