package dev.psokit.experiments.store.internal;

import dev.psokit.experiments.store.StoredRun;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.function.Failable;

/** Writes {@code runs.csv} from the runs' own files. */
public final class RunsCsv {
  private static final String NAME = "runs.csv";
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final String HEADER =
      "algorithm,problem,dimension,instance,run,seed,evaluations,best_value,error,feasible,seconds";

  private RunsCsv() {}

  /** Writes the table if a study was killed before it could, or the file has been removed. */
  public static void refresh(Path folder, Consumer<String> notices) throws IOException {
    long written = folder.resolve(NAME).toFile().lastModified();
    if (written < folder.resolve(ManifestFile.NAME).toFile().lastModified()) {
      write(folder, notices);
    }
  }

  /** Leaves damaged runs out silently: resuming and the report name them. */
  public static void write(Path folder, Consumer<String> notices) throws IOException {
    Manifest manifest = ManifestFile.read(folder);
    RunIndex index = new RunIndex(folder, manifest);
    boolean marked = !manifest.imports().isEmpty();
    WholeFile.replace(
        folder.resolve(NAME),
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          text.write(HEADER + (marked ? ",imported\n" : "\n"));
          Consumer<StoredRun> print =
              Failable.asConsumer(
                  run ->
                      FORMAT.printRecord(
                          text, marked ? ArrayUtils.add(row(run), run.imported()) : row(run)));
          index.forEachPair(
              (algorithm, problem) ->
                  index.forEachRun(algorithm, problem, false, line -> {}, print));
          text.flush();
        },
        notices);
  }

  /** A user's text, behind an apostrophe if a spreadsheet would take it for a formula. */
  public static String inert(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** What an imported run does not state is left empty. */
  private static Object[] row(StoredRun run) {
    boolean own = !run.imported();
    LongFunction<String> stated = number -> own || number != 0 ? Long.toString(number) : "";
    return new Object[] {
      inert(run.algorithm()),
      inert(run.problem()),
      run.dimension(),
      stated.apply(run.instance()),
      run.run(),
      stated.apply(run.seed()),
      stated.apply(run.evaluations()),
      own || !Double.isNaN(run.bestValue()) ? Json.number(run.bestValue()) : "",
      run.error().isPresent() ? Json.number(run.error().getAsDouble()) : "",
      run.feasible(),
      own ? Json.number(run.seconds()) : ""
    };
  }
}
