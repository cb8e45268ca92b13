package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.internal.extension.Polisher;
import dev.psokit.core.plugin.Search;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The core's side of a polish, with a method that only walks along the first variable. */
public class PolishTest {
  @TempDir private Path folder;

  /** Goes right until the run stops it, or until it has passed 2. */
  public static final class Walker implements Polisher {
    @Override
    public void polish(Search search, double[] start) {
      while (start[0] < 2) {
        search.nextIteration();
        start[0] += 0.001;
        search.evaluate(start);
      }
    }
  }

  private Outcome polished(Optimizer.Builder builder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Polisher.class.getName()), Walker.class.getName());
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, before) {
          @Override
          public java.util.Enumeration<URL> getResources(String name) throws IOException {
            return findResources(name);
          }
        }) {
      Thread.currentThread().setContextClassLoader(loader);
      return builder.polish().solve();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static Optimizer.Builder stuckAt(double first) {
    return Fixtures.scripted(
        Fixtures.square().equality(x -> 0).maximize(x -> x[0]),
        search -> {
          do {
            search.evaluate(new double[] {first, 0});
          } while (search.nextIteration());
        });
  }

  @ParameterizedTest
  @CsvSource({"500, 0.05", "5000, 0.2"})
  void itGetsATenthOfTheBudgetAndAtMostAHundredPerVariable(int budget, double reached)
      throws IOException {
    Outcome outcome = polished(stuckAt(0).maxEvaluations(budget));
    assertThat(outcome.evaluations()).isEqualTo(budget);
    assertThat(outcome.bestValue()).isCloseTo(reached, within(1e-9));
    assertThat(outcome.warnings()).singleElement().asString().contains("still improving");
  }

  @Test
  void itFollowsOtherLimitsAndKeepsTheirReason() throws IOException {
    Outcome outcome = polished(stuckAt(0).maxIterations(3).stall(50));
    assertThat(List.of(outcome.evaluations(), outcome.iterations())).containsExactly(204L, 3L);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.ITERATIONS);
    assertThat(polished(stuckAt(0).stopWhen(now -> true)).evaluations()).isEqualTo(201);
  }

  @Test
  void aTargetEndsItOrMakesItNeedless() throws IOException {
    Outcome outcome = polished(stuckAt(0).maxIterations(3).target(0.0095));
    assertThat(outcome.evaluations()).isEqualTo(14);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(polished(stuckAt(0).target(-1)).evaluations()).isEqualTo(1);
  }

  @Test
  void oneThatEndsByItselfHasConverged() throws IOException {
    assertThat(polished(stuckAt(1.99).maxEvaluations(1000)).warnings()).isEmpty();
  }
}
