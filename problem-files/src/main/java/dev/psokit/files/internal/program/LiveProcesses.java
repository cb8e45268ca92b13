package dev.psokit.files.internal.program;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The processes that must end with this JVM: by a shutdown hook, or else by the watchdog. */
final class LiveProcesses {
  static final LiveProcesses OF_THIS_JVM = new LiveProcesses();

  private final Set<ProcessHandle> live = new HashSet<>();
  private boolean guarded;
  private @Nullable Process watchdog;
  private volatile boolean exiting;

  private LiveProcesses() {}

  /** Whether the JVM has begun to shut down. */
  boolean exiting() {
    return exiting;
  }

  /** Starts a process, unless the JVM is shutting down. */
  synchronized Process start(ProcessBuilder builder) throws IOException {
    if (!guarded) {
      guarded = true;
      guard();
    }
    if (exiting) {
      throw new IOException("the JVM is shutting down");
    }
    Process process = builder.start();
    add(process.toHandle());
    return process;
  }

  synchronized void add(ProcessHandle process) {
    live.add(process);
    tell(process.pid());
  }

  synchronized void remove(ProcessHandle process) {
    live.remove(process);
    tell(-process.pid());
  }

  private void guard() {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this::killAll, "psokit-programs"));
    } catch (IllegalStateException e) {
      exiting = true;
      return;
    }
    try {
      watchdog = startWatchdog();
    } catch (IOException | URISyntaxException | RuntimeException e) {
      System.getLogger("dev.psokit")
          .log(System.Logger.Level.WARNING, "programs may outlive this JVM if it is killed: " + e);
    }
  }

  private static Process startWatchdog() throws IOException, URISyntaxException {
    CodeSource source = Watchdog.class.getProtectionDomain().getCodeSource();
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-Xmx16m",
            // Ctrl-C ends it at once; our shutdown hook does the work then.
            "-Xrs",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            Path.of(source.getLocation().toURI()).toString(),
            Watchdog.class.getName());
    // The user's options, such as a large heap or an agent, are not meant for it.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    return builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD).start();
  }

  private void tell(long signedPid) {
    if (watchdog != null) {
      try {
        OutputStream input = watchdog.getOutputStream();
        input.write((signedPid + "\n").getBytes(StandardCharsets.US_ASCII));
        input.flush();
      } catch (IOException e) {
        watchdog = null;
      }
    }
  }

  private synchronized void killAll() {
    exiting = true;
    live.forEach(Watchdog::killTree);
    if (watchdog != null) {
      watchdog.destroyForcibly();
      watchdog = null;
    }
  }
}
