package dev.psokit.experiments.store.internal;

import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.lang3.function.Failable;

/** Writes {@code runs.csv} from the runs' own files. */
public final class RunsCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final String HEADER =
      "algorithm,problem,dimension,instance,run,seed,evaluations,best_value,error,feasible,seconds\n";

  private RunsCsv() {}

  public static void write(StudyFolder folder) throws IOException {
    WholeFile.write(
        folder.path().resolve("runs.csv"),
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          text.write(HEADER);
          folder.forEachRun(Failable.asConsumer(run -> FORMAT.printRecord(text, row(run))));
          text.flush();
        });
  }

  /** A user's text, behind an apostrophe if a spreadsheet would take it for a formula. */
  public static String inert(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static Object[] row(StoredRun run) {
    return new Object[] {
      inert(run.algorithm()),
      inert(run.problem()),
      run.dimension(),
      run.instance(),
      run.run(),
      run.seed(),
      run.evaluations(),
      Json.number(run.bestValue()),
      run.error().isPresent() ? Json.number(run.error().getAsDouble()) : "",
      run.feasible(),
      Json.number(run.seconds())
    };
  }
}
