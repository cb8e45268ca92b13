package dev.psokit.core.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartsTest {
  /** A part that does nothing. Its constructor without arguments gives a sound one. */
  public record Idle(String name, List<Parameter<?>> parameters) implements StepPart {
    public Idle() {
      this("idle", List.of(FallingInertia.START));
    }

    @Override
    public String summary() {
      return "Does nothing";
    }

    @Override
    public Runnable create(Search search, Swarm swarm, Settings settings) {
      return () -> {};
    }
  }

  /** A part whose name could not be told from two names. */
  public static final class Misnamed implements RestartPart {
    @Override
    public String name() {
      return "a+b";
    }

    @Override
    public String summary() {
      return "Never restarts";
    }

    @Override
    public ToIntFunction<Swarm> create(Search search, Settings settings) {
      return swarm -> 0;
    }
  }

  @Test
  void findsTheListedPartsAndSaysWhyOneIsLeftOut(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Part.class.getName()),
        List.of(Misnamed.class.getName(), Idle.class.getName()));
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      assertThat(Parts.all()).map(Part::name).contains("idle").doesNotContain("a+b");
      assertThat(Parts.warnings())
          .singleElement()
          .asString()
          .contains(folder.getFileName().toString(), "lower-kebab-case", "'a+b'");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void refusesNamesThatUsersCouldNotSet() {
    assertThatThrownBy(() -> Parts.check(new Idle("none", List.of())))
        .hasMessageContaining("'none'");
    Parameter<Integer> rounds = SwarmParameters.points("rounds", 1, "Its own rounds");
    assertThatThrownBy(() -> Parts.check(new Idle("idle", List.of(rounds))))
        .hasMessageContaining("idle.rounds is taken");
  }
}
