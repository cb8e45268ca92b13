package dev.psokit.experiments.report.internal.export;

import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.store.internal.RunsCsv;
import dev.psokit.experiments.store.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Collects CSV with numbers at full precision, leaving empty those that are not finite. */
public final class CsvFile {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final StringBuilder text = new StringBuilder();
  private final CSVPrinter printer;

  /** Starts with a header of names joined by commas. */
  public CsvFile(String header) throws IOException {
    printer = FORMAT.print(text.append(header).append('\n'));
  }

  /** Adds values to the current row. Text that a spreadsheet would run gets an apostrophe. */
  public void add(Object... values) throws IOException {
    for (Object value : values) {
      if (value instanceof Double number) {
        printer.print(Double.isFinite(number) ? Numbers.text(number) : "");
      } else {
        printer.print(value instanceof String words ? RunsCsv.inert(words) : value);
      }
    }
  }

  /** Adds the row's last values. */
  public void endRow(Object... values) throws IOException {
    add(values);
    printer.println();
  }

  /** Saves it as {@link WholeFile#replace} does, and returns where it is. */
  public Path save(Path file, Consumer<String> notices) throws IOException {
    return WholeFile.replace(file, text, notices);
  }
}
