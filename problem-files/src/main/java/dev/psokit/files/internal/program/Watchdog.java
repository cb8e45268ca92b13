package dev.psokit.files.internal.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The main class of a small second JVM that ends our programs if ours is killed outright. It is
 * told {@code +pid} and {@code -pid} on its input, which the system closes however our JVM ends. It
 * uses nothing but the JDK.
 */
final class Watchdog {
  private Watchdog() {}

  public static void main(String[] arguments) throws IOException {
    // A handle remembers its process's start time, so a number that is used again is left alone.
    Map<Long, ProcessHandle> watched = new HashMap<>();
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        long pid = Long.parseLong(line);
        if (pid > 0) {
          ProcessHandle.of(pid).ifPresent(process -> watched.put(pid, process));
        } else {
          watched.remove(-pid);
        }
      }
    } finally {
      watched.values().forEach(Watchdog::killTree);
    }
  }

  /** Kills a process and all below it, which cannot be found any more once it is dead. */
  static void killTree(ProcessHandle process) {
    if (process.isAlive()) {
      List<ProcessHandle> below = process.descendants().toList();
      process.destroyForcibly();
      below.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
