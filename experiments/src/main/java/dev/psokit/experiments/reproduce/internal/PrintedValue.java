package dev.psokit.experiments.reproduce.internal;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** One number of a paper's tables: a row of a file of {@code published/}. */
public record PrintedValue(
    int table, String column, String function, int dimension, Statistic statistic, double value) {

  private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setHeader().get();

  /** Whether it is a tally or a rank, which is over all functions. */
  boolean isOverAll() {
    return function.equals("all");
  }

  static List<PrintedValue> of(String paper) {
    try (Reader in =
        new InputStreamReader(
            Protocol.resource("published/" + paper + ".csv"), StandardCharsets.UTF_8)) {
      return FORMAT.parse(in).stream().map(PrintedValue::of).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PrintedValue of(CSVRecord row) {
    return new PrintedValue(
        Integer.parseInt(row.get("table")),
        row.get("algorithm"),
        row.get("function"),
        Integer.parseInt(row.get("dimension")),
        Statistic.valueOf(row.get("statistic").toUpperCase(Locale.ROOT)),
        Double.parseDouble(row.get("value")));
  }
}
