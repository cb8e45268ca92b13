package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding algorithms in a folder of service files. */
public class DiscoveryTest {
  /** A sound plug-in. */
  public static class Sound implements AlgorithmPlugin {
    @Override
    public String name() {
      return "sound";
    }

    @Override
    public String summary() {
      return "Does nothing";
    }

    @Override
    public void search(Search search, Settings settings) {}
  }

  /** One whose name is taken. */
  public static final class Namesake extends Sound {}

  /** One that cannot be made. */
  public static final class Broken extends Sound {
    public Broken() {
      throw new IllegalStateException("no\nlicence");
    }
  }

  @Test
  void aBrokenPluginOrATakenNameCostsOneWarningThatNamesItsOrigin(@TempDir Path folder)
      throws IOException {
    Files.write(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(AlgorithmPlugin.class.getName()),
        Stream.of(Sound.class, Broken.class, Namesake.class).map(Class::getName).toList());
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    assertThat(Algorithms.all()).noneMatch(Sound.class::isInstance);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(Algorithms.named("SOUND")).isExactlyInstanceOf(Sound.class);
      assertThat(Algorithms.warnings())
          .satisfiesExactly(
              first ->
                  assertThat(first)
                      .contains(
                          folder.getFileName() + ": a plug-in is left out",
                          "Broken",
                          "(java.lang.IllegalStateException: no licence)"),
              second ->
                  assertThat(second)
                      .contains(
                          "'sound' is left out: the name is taken by",
                          folder.getFileName().toString()));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
