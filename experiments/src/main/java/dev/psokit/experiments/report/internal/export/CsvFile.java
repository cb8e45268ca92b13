package dev.psokit.experiments.report.internal.export;

import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.store.internal.RunsCsv;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV with numbers at full precision, leaving empty those that are not finite. */
public final class CsvFile implements Closeable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final CSVPrinter printer;

  /** Starts the file with a header of names joined by commas. */
  public CsvFile(Path file, String header) throws IOException {
    printer = FORMAT.print(Files.newBufferedWriter(file).append(header).append('\n'));
  }

  /** Adds values to the current row. Text that a spreadsheet would run gets an apostrophe. */
  public void add(Object... values) throws IOException {
    for (Object value : values) {
      if (value instanceof Double number) {
        printer.print(Double.isFinite(number) ? Numbers.text(number) : "");
      } else {
        printer.print(value instanceof String text ? RunsCsv.inert(text) : value);
      }
    }
  }

  public void endRow() throws IOException {
    printer.println();
  }

  @Override
  public void close() throws IOException {
    printer.close();
  }
}
