package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.store.internal.Checksum;
import dev.psokit.experiments.store.internal.Json;
import dev.psokit.experiments.store.internal.WholeFile;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The file {@code trials.jsonl}: a line with a checksum for each finished run of the races. The
 * races follow from the seed and the scores, so a tuning goes on by replaying them from this.
 */
final class TrialLog implements Closeable {
  private static final String NAME = "trials.jsonl";

  private final Map<Run, Score> stored;
  private final OutputStream out;

  /** What tells a run from the others. */
  record Run(
      Map<String, String> parameters, String problem, int dimension, int instance, long seed) {}

  private record Line(Run run, Score score) {}

  private TrialLog(Map<Run, Score> stored, OutputStream out) {
    this.stored = stored;
    this.out = out;
  }

  static boolean hasRuns(Path folder) {
    return folder.resolve(NAME).toFile().length() > 0;
  }

  /** Reads the runs, and removes lines that are damaged or were cut short. */
  static TrialLog open(Path folder, Consumer<String> notices) throws IOException {
    Path file = folder.resolve(NAME);
    byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    Map<Run, Score> stored = new HashMap<>();
    ByteArrayOutputStream sound = new ByteArrayOutputStream();
    int damaged = 0;
    for (String text : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
      byte[] sealed = (text + "\n").getBytes(StandardCharsets.UTF_8);
      if (Checksum.holds(sealed)) {
        Line line = Json.MAPPER.readValue(sealed, Line.class);
        stored.put(line.run(), line.score());
        sound.write(sealed);
      } else {
        damaged++;
      }
    }
    if (damaged > 0) {
      notices.accept(
          file + " has " + Words.count(damaged, "damaged line") + "; making such runs again");
    }
    if (!Arrays.equals(bytes, sound.toByteArray())) {
      WholeFile.write(file, sound::writeTo);
    }
    // Unlike a channel, this stream is not closed by an interrupt.
    return new TrialLog(stored, new FileOutputStream(file.toFile(), true));
  }

  synchronized int size() {
    return stored.size();
  }

  synchronized Optional<Score> find(Run run) {
    return Optional.ofNullable(stored.get(run));
  }

  synchronized void add(Run run, Score score) {
    try {
      out.write(Checksum.seal(Json.MAPPER.writeValueAsBytes(new Line(run, score))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    stored.put(run, score);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
