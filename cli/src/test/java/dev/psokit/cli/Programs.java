package dev.psokit.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;

/** The outside programs that tests use. */
final class Programs {
  private Programs() {}

  static void assumePython() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> new File(entry, "python3").canExecute()),
        "python3 is not on the PATH");
  }
}
