package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The command in a process of its own, working in a folder that gets its "out" and "err". */
final class Subprocess {
  private static final long PATIENCE_SECONDS = 120;

  private Subprocess() {}

  static Process start(Path folder, String line, Object... more) throws IOException {
    return of(folder, line, more).start();
  }

  static ProcessBuilder of(Path folder, String line, Object... more) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(line.split(" ")));
    Arrays.stream(more).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile());
  }

  /** Sends SIGTERM, which Java treats as it does Ctrl-C, and waits for the end. */
  static void interruptWhen(Process process, BooleanSupplier ready) throws InterruptedException {
    try {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
      assumeTrue(process.supportsNormalTermination(), "this system has no signals");
      while (!ready.getAsBoolean()) {
        assertThat(process.isAlive() && System.nanoTime() < deadline).as("still at work").isTrue();
        Thread.sleep(20);
      }
      process.destroy();
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
  }
}
