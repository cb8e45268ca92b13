package dev.psokit.experiments.store.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The files of one run. {@code FUN<n>.csv} appears last and whole, so a run is finished exactly
 * when jMetal would say so. Nothing is forced to the disk: what a power cut spoils fails its
 * checksum.
 */
public final class RunFiles {
  private static final String TRACE = ",\"trace\":[";

  private RunFiles() {}

  private record Versioned(int format, @JsonUnwrapped RunResult result) {}

  /** Stores a run, or why it failed, in place of whatever the slot held. */
  static void write(Slot slot, RunResult result) throws IOException {
    if (!Files.isDirectory(slot.directory())) {
      Files.createDirectories(slot.directory());
    }
    remove(slot.objective());
    byte[] encoded = encode(result);
    if (result instanceof RunRecord run) {
      Files.write(slot.variables(), line(run.bestPoint()));
      Files.write(slot.record(), encoded);
      remove(slot.failure());
      WholeFile.write(slot.objective(), out -> out.write(line(run.bestValue())));
    } else {
      WholeFile.write(slot.failure(), out -> out.write(encoded));
    }
  }

  /** The run, if it is finished and sound. The listener gets a line that names a damaged file. */
  public static Optional<RunRecord> read(Slot slot, Consumer<String> damage) {
    return read(slot, damage, UnaryOperator.identity());
  }

  /** As {@link #read(Slot, Consumer)} but with an empty trace, the slowest part to read. */
  public static Optional<RunRecord> readWithoutTrace(Slot slot, Consumer<String> damage) {
    return read(slot, damage, RunFiles::withoutTrace);
  }

  /** The trace is a run's last member. Inside a string these quotes would be escaped. */
  private static byte[] withoutTrace(byte[] sealed) {
    String text = new String(sealed, StandardCharsets.ISO_8859_1);
    int start = text.indexOf(TRACE);
    return start < 0
        ? sealed
        : (text.substring(0, start) + TRACE + "]}").getBytes(StandardCharsets.ISO_8859_1);
  }

  private static Optional<RunRecord> read(
      Slot slot, Consumer<String> damage, UnaryOperator<byte[]> wanted) {
    if (!isFinished(slot)) {
      return Optional.empty();
    }
    Optional<RunRecord> found =
        decode(bytes(slot.record()), RunRecord.class, wanted)
            .filter(run -> run.id().equals(slot.id()));
    Path damaged;
    if (found.isEmpty()) {
      damaged = slot.record();
    } else if (!Arrays.equals(bytes(slot.objective()), line(found.get().bestValue()))) {
      damaged = slot.objective();
    } else if (!Arrays.equals(bytes(slot.variables()), line(found.get().bestPoint()))) {
      damaged = slot.variables();
    } else {
      return found;
    }
    damage.accept(damaged + (Files.exists(damaged) ? " is damaged" : " is missing"));
    return Optional.empty();
  }

  static boolean isFinished(Slot slot) {
    return slot.objective().toFile().exists();
  }

  /** Why the run's last attempt failed, if it did. */
  public static Optional<FailureRecord> readFailure(Slot slot) {
    return slot.failure().toFile().exists()
        ? decode(bytes(slot.failure()), FailureRecord.class)
            .filter(failure -> failure.id().equals(slot.id()))
        : Optional.empty();
  }

  /** A result as its file holds it. */
  public static byte[] encode(RunResult result) {
    try {
      return Checksum.seal(Json.MAPPER.writeValueAsBytes(new Versioned(Manifest.FORMAT, result)));
    } catch (JacksonException e) {
      throw new IllegalStateException("a run cannot be written as JSON", e);
    }
  }

  /** The run or the failure in these bytes, unless they are damaged. */
  public static Optional<RunResult> decode(byte[] bytes) {
    return decode(bytes, RunRecord.class)
        .map(RunResult.class::cast)
        .or(() -> decode(bytes, FailureRecord.class));
  }

  /** What these bytes hold, unless they are damaged. */
  public static <T> Optional<T> decode(byte[] bytes, Class<T> type) {
    return decode(bytes, type, UnaryOperator.identity());
  }

  static <T> Optional<T> decode(byte[] bytes, Class<T> type, UnaryOperator<byte[]> wanted) {
    try {
      return Checksum.holds(bytes)
          ? Optional.of(Json.MAPPER.readValue(FirstFormat.upgrade(wanted.apply(bytes)), type))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static byte[] line(double... values) {
    return Arrays.stream(values)
        .mapToObj(Json::number)
        .collect(Collectors.joining(",", "", "\n"))
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** A file's content; none if it is absent or larger than any that a study writes. */
  static byte[] bytes(Path file) {
    try {
      return Files.size(file) > StudyLimits.FILE_BYTES ? new byte[0] : Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      return new byte[0];
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e, e);
    }
  }

  /** Asks first, since {@code Files.deleteIfExists} pays for an exception on every absent file. */
  private static void remove(Path file) throws IOException {
    if (file.toFile().exists()) {
      Files.delete(file);
    }
  }
}
