package dev.psokit.files.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Problem files over a real x and an integer n, whose programs are shell scripts. */
final class Scripts {
  static final String PER_POINT = "command: [sh, model.sh, \"{x}\", \"{n}\"]";
  static final String PERSISTENT = "command: [sh, model.sh]";

  /** Starts a grandchild, notes both process numbers in the file {@code pids}, and hangs. */
  static final String HANG = "sleep 120 & echo $$ $! > tmp; mv tmp pids; wait";

  private Scripts() {}

  static Path problemFile(Path folder, String keys, String script) throws IOException {
    Files.writeString(folder.resolve("model.sh"), script + "\n");
    return Files.writeString(
        folder.resolve("p.yaml"),
        """
        variables:
          - {name: x, lower: -9, upper: 9}
          - {name: n, lower: 0, upper: 1e9, integer: true}
        minimize: {%s}
        """
            .formatted(keys));
  }

  /** Waits for the script to write its process numbers. */
  static List<Long> pids(Path folder) throws IOException, InterruptedException {
    Path file = folder.resolve("pids");
    while (!Files.exists(file)) {
      Thread.sleep(10);
    }
    return Stream.of(Files.readString(file).strip().split(" ")).map(Long::valueOf).toList();
  }

  static void assertEnd(List<Long> pids) throws InterruptedException {
    for (int i = 0; i < 2000 && pids.stream().anyMatch(Scripts::runs); i++) {
      Thread.sleep(10);
    }
    assertThat(pids).isNotEmpty().noneMatch(Scripts::runs);
  }

  /** A dead process that nobody has waited for still has a handle, but no command. */
  private static boolean runs(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }
}
