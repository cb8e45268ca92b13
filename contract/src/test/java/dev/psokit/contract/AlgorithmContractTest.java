package dev.psokit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The contract passes a sound algorithm, and names the fault of an unsound one. */
class AlgorithmContractTest {
  private record Tiny(Consumer<Search> step) implements AlgorithmPlugin {
    @Override
    public String name() {
      return "tiny";
    }

    @Override
    public String summary() {
      return "One point an iteration";
    }

    @Override
    public void search(Search search, Settings settings) {
      while (search.nextIteration()) {
        step.accept(search);
      }
    }
  }

  private static void sample(Search search, RandomStream random) {
    double[] point = new double[search.box().dimension()];
    search.box().draw(point, random);
    search.evaluate(point);
  }

  private static List<String> broken(Consumer<Search> step) {
    List<String> broken = new ArrayList<>();
    for (var clauses : List.of(SearchClauses.all(), ControlClauses.all())) {
      clauses.forEach(
          (name, clause) -> {
            try {
              clause.accept(new Subject(new Tiny(step), Map.of()));
            } catch (AssertionError e) {
              broken.add(name);
            }
          });
    }
    return broken;
  }

  @Test
  void passesRandomSearch() {
    assertThat(broken(search -> sample(search, search.random()))).isEmpty();
  }

  @Test
  void catchesAGeneratorThatIgnoresTheSeed() {
    RandomStream shared = RandomStream.seeded(1);
    assertThat(broken(search -> sample(search, shared)))
        .contains("repeats from its seed beside other threads");
  }

  @Test
  void catchesASwallowedException() {
    Consumer<Search> swallowing =
        search -> {
          try {
            sample(search, search.random());
          } catch (ArithmeticException e) {
            sample(search, search.random());
          }
        };
    assertThat(broken(swallowing)).containsExactly("lets the objective's exception pass");
  }
}
