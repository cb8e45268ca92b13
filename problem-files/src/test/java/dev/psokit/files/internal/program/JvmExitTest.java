package dev.psokit.files.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.file.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
@Timeout(90)
@Tag("slow")
class JvmExitTest {
  @TempDir Path folder;

  /** Evaluates until it is stopped, and prints the kind of every exception. */
  static final class Host {
    public static void main(String[] arguments) {
      Path file = Path.of(arguments[0]);
      Objective objective = FileProblem.read(file, file.getParent()).newObjective();
      Thread main = Thread.currentThread();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitEnd(main)));
      try {
        objective.value(new double[2], new double[0]);
      } catch (RuntimeException e) {
        System.out.print(e.getClass().getSimpleName());
      }
    }

    private static void awaitEnd(Thread thread) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private Process host(String command, String script) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Host.class.getName(),
            Scripts.problemFile(folder, command, script).toString())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("output").toFile())
        .start();
  }

  @Test
  void aProgramThatWasNeverClosedEndsWithTheJvm() throws Exception {
    Process host =
        host(Scripts.PERSISTENT, "sleep 120 & echo $$ $! > tmp; mv tmp pids; echo 1; wait");

    assertThat(host.waitFor()).isZero();
    Scripts.assertEnd(Scripts.pids(folder));
  }

  @Test
  void aShutdownIsNoFailedEvaluation() throws Exception {
    Process host = host(Scripts.PER_POINT, Scripts.HANG);
    List<Long> pids = Scripts.pids(folder);

    // As with Ctrl-C, the program gets its signal before the JVM does.
    ProcessHandle.of(pids.get(0)).orElseThrow().destroy();
    host.destroy();
    host.waitFor();
    ProcessHandle.of(pids.get(1)).ifPresent(ProcessHandle::destroyForcibly);

    assertThat(folder.resolve("output")).content().endsWith("CancellationException");
  }

  @Test
  void programsAndTheWatchdogEndAfterTheJvmIsKilled() throws Exception {
    // The program's input ends only after the watchdog has been told of it, so it waits for that.
    Process host = host(Scripts.PER_POINT, "read line; " + Scripts.HANG);
    List<Long> pids = Scripts.pids(folder);
    List<Long> children = host.children().map(ProcessHandle::pid).toList();
    // These may include the script's mv, which lives a moment longer than its work.
    List<Long> all = host.descendants().map(ProcessHandle::pid).toList();

    host.destroyForcibly();

    assertThat(children).as("the program and the watchdog").contains(pids.get(0)).hasSize(2);
    assertThat(all).containsAll(pids).containsAll(children);
    Scripts.assertEnd(all);
  }
}
