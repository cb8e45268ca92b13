package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.files.internal.table.DataTable;
import dev.psokit.files.internal.text.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One worker's use of a program with named outputs, which is run once for each point. */
public final class Simulator implements Remains.Source, AutoCloseable {
  /** The most that is held in memory of a text with JSON or a table. A label is found in any. */
  private static final int MEGABYTES = 64;

  private final Launcher launcher;
  private final List<Output> outputs;
  private final List<Path> files;
  private final Map<Output, Answer> lines = new HashMap<>();
  private final boolean keepsPrinted;

  public Simulator(Program program, List<Output> outputs) {
    this.launcher = new Launcher(program);
    this.outputs = outputs;
    this.files = outputs.stream().map(Output::file).filter(Objects::nonNull).distinct().toList();
    outputs.stream()
        .filter(output -> output.kind() == Output.Kind.AFTER)
        .forEach(
            output -> lines.put(output, new Answer(output.count(), output.file(), output.key())));
    this.keepsPrinted =
        outputs.stream().anyMatch(output -> output.file() == null && !lines.containsKey(output));
  }

  /**
   * Runs the program, and gives its outputs in their order.
   *
   * @param values the array that {@link Slots} describes
   * @throws EvaluationFailedException naming an output that cannot be read
   */
  public Map<String, double[]> run(double[] values) {
    Reading reading = new Reading();
    Launcher.Finished run = launcher.runOnce(values, files, reading::listen);
    Map<String, double[]> found = new LinkedHashMap<>();
    for (Output output : outputs) {
      try {
        found.put(output.name(), reading.numbers(output, run.folder()));
      } catch (InvalidInputException | IOException e) {
        throw launcher.failure(
            run.child(), "gave no output " + output.name() + ": " + e.getMessage());
      }
    }
    return found;
  }

  /** Makes a run in flight fail soon. Called from any thread. */
  public void abort() {
    launcher.abort();
  }

  @Override
  public @Nullable Remains takeRemains() {
    return launcher.takeRemains();
  }

  @Override
  public void close() {
    launcher.discardRemains();
  }

  /** What one process has printed and written. */
  private final class Reading {
    private final Map<Output, OutputLines> printedLines = new HashMap<>();
    private final StringBuilder printed = new StringBuilder();

    Reading() {
      lines.forEach(
          (output, answer) -> {
            if (!answer.isInFile()) {
              printedLines.put(output, answer.newOutput());
            }
          });
    }

    void listen(Reader text) throws IOException {
      OutputLines.read(text, printedLines.values(), this::keep);
    }

    private synchronized void keep(char[] buffer, int length) {
      if (keepsPrinted && printed.length() <= MEGABYTES << 20) {
        printed.append(buffer, 0, length);
      }
    }

    double[] numbers(Output output, Path folder) throws IOException {
      Answer answer = lines.get(output);
      if (answer != null) {
        OutputLines own = printedLines.get(output);
        return onLine(output, answer, own == null ? answer.readFile(folder) : own.take());
      }
      Path file = output.file();
      String source = file == null ? "what it printed" : file.toString();
      String key = Objects.requireNonNull(output.key());
      byte[] bytes = file == null ? printedBytes() : written(folder, file);
      return output.kind() == Output.Kind.COLUMN
          ? DataTable.column(source, bytes, key)
          : JsonField.read(source, TextFile.decode(bytes, TextFile.charset(bytes)), key);
    }

    private synchronized byte[] printedBytes() {
      if (printed.length() > MEGABYTES << 20) {
        throw new InvalidInputException(
            "it printed more than the limit of " + MEGABYTES + " MB; let it write a file");
      }
      return printed.toString().getBytes(StandardCharsets.UTF_8);
    }
  }

  private static byte[] written(Path folder, Path file) throws IOException {
    if (!WrittenFiles.isFresh(folder.resolve(file))) {
      throw new InvalidInputException("it ended without writing " + file);
    }
    return TextFile.bytes(folder.resolve(file), "text", MEGABYTES);
  }

  private static double[] onLine(Output output, Answer answer, OutputLines.Taken lines) {
    if (lines.count() == 0) {
      throw new InvalidInputException("it " + answer.missing());
    }
    boolean goesOn =
        output.size() > 1
            && new Answer(output.size() + 1, null, output.key()).numbers(lines.last()).isPresent();
    return answer
        .numbers(lines.last())
        .filter(numbers -> !goesOn)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "it has "
                        + TextFile.quoted(lines.last())
                        + (output.key() == null ? "" : " after '" + output.key() + "'")
                        + " in place of "
                        + (output.count() == 1 ? "one number" : output.count() + " numbers")));
  }
}
