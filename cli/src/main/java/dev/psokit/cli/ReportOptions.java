package dev.psokit.cli;

import dev.psokit.core.internal.Names;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.report.WrittenReport;
import dev.psokit.experiments.study.Study;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a study's report is made, and the printing of it. */
final class ReportOptions {
  @Option(
      names = "--reference",
      paramLabel = "LABEL",
      order = 70,
      description = "The algorithm that the others are tested against (default: the best).")
  @Nullable String reference;

  @Option(
      names = "--precision",
      paramLabel = "ERROR",
      order = 71,
      description = "Errors below this tie; 0 turns that off (default: the study's, or 1e-8).")
  @Nullable Double precision;

  /** Refuses, before any run, what the report would refuse after the last. */
  void check(Study study) {
    if (reference != null) {
      Names.find("reference", reference, study.labels(), label -> label);
    }
    if (precision != null) {
      Study.builder().precision(precision);
    }
  }

  /** Writes the report, and prints its summary and then its path, alone on the last line. */
  void write(Path folder, Terminal terminal) {
    write(Report.of(folder), terminal);
  }

  void write(Report plain, Terminal terminal) {
    Report report = plain;
    if (reference != null) {
      report = report.reference(reference);
    }
    if (precision != null) {
      report = report.precision(precision);
    }
    terminal.status(terminal.interactive() ? "Writing the report" : "");
    WrittenReport written = report.write();
    terminal.status("");
    String heading = "The report explains the table, and has the results problem by problem:";
    terminal.summary(written.summary(), heading, written.page());
  }
}
