package dev.psokit.experiments.report;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.report.internal.analysis.Analysis;
import dev.psokit.experiments.report.internal.analysis.ProblemResult;
import dev.psokit.experiments.report.internal.analysis.Sample;
import dev.psokit.experiments.report.internal.analysis.Verdict;
import dev.psokit.experiments.report.internal.analysis.Warnings;
import dev.psokit.experiments.report.internal.export.CsvExport;
import dev.psokit.experiments.report.internal.export.IohFunction;
import dev.psokit.experiments.report.internal.export.IohWriter;
import dev.psokit.experiments.report.internal.export.JMetalExport;
import dev.psokit.experiments.report.internal.export.LatexExport;
import dev.psokit.experiments.report.internal.page.Html;
import dev.psokit.experiments.report.internal.page.Page;
import dev.psokit.experiments.report.internal.table.RankingTable;
import dev.psokit.experiments.report.internal.table.ResultTables;
import dev.psokit.experiments.report.internal.table.Table;
import dev.psokit.experiments.report.internal.table.TextSummary;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.experiments.store.internal.RunsCsv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Makes a study's report from its stored runs: {@code report.html}, {@code latex/}, {@code
 * tables/}, {@code jmetal/} and {@code iohprofiler/}. It runs nothing, and needs neither the
 * plug-ins nor the problem files. Immutable.
 *
 * <pre>{@code
 * WrittenReport report = Report.of(Path.of("results")).reference("eopso").write();
 * System.out.print(report.summary());
 * }</pre>
 */
public final class Report {
  private final StudyFolder folder;
  private final double precision;
  private final OptionalInt reference;

  private Report(StudyFolder folder, double precision, OptionalInt reference) {
    this.folder = folder;
    this.precision = precision;
    this.reference = reference;
  }

  /**
   * The report of the study in this folder.
   *
   * @throws InvalidInputException if it is not a study's folder
   */
  public static Report of(Path studyFolder) {
    StudyFolder folder = StudyFolder.open(studyFolder);
    return new Report(folder, folder.precision().orElse(0), OptionalInt.empty());
  }

  /** A report in which errors below this tie; 0 turns that off. The default is the study's own. */
  public Report precision(double error) {
    if (!(error >= 0 && Double.isFinite(error))) {
      throw new InvalidInputException(
          "precision must be a positive number, or 0 to turn it off, not " + Numbers.text(error));
    }
    return new Report(folder, error, reference);
  }

  /**
   * A report whose marks and wins are against the algorithm with this label. The default is the one
   * that ranks first, which the verdict is always about.
   */
  public Report reference(String label) {
    List<String> labels = folder.algorithms().stream().map(StoredAlgorithm::label).toList();
    String found =
        labels.contains(label) ? label : Names.find("reference", label, labels, name -> name);
    return new Report(folder, precision, OptionalInt.of(labels.indexOf(found)));
  }

  /**
   * Reads the runs, one at a time, and writes every file, replacing those of an earlier report.
   *
   * @throws InvalidInputException if no run has finished or failed yet
   * @throws UncheckedIOException if a file cannot be read or written
   */
  public WrittenReport write() {
    try {
      RunsCsv.refresh(folder.path(), line -> {});
      return writeFiles(new Analysis(folder, readAndExportRuns(), precision, reference));
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "cannot make the report in "
            + folder.path()
            + " ("
            + cause
            + "); the runs are kept, so mend that and ask for the report again",
        cause);
  }

  private WrittenReport writeFiles(Analysis study) throws IOException {
    Verdict verdict = Verdict.of(study);
    List<String> warnings = Warnings.of(study);
    Table ranking = RankingTable.of(study);
    List<Table> results = new ResultTables(study, 3).all();
    Path page = folder.path().resolve("report.html");
    Html.write(page, "report.jte", new Page(study, verdict, warnings, ranking, results));
    List<Table> tables = Stream.concat(Stream.of(ranking), results.stream()).toList();
    LatexExport.write(folder.path().resolve("latex"), verdict, warnings, tables);
    CsvExport.write(folder.path().resolve("tables"), study, line -> {});
    JMetalExport.write(study);
    return new WrittenReport(page, verdict.headline(), TextSummary.of(study, verdict, warnings));
  }

  /** Each run is read once, in the order that IOHanalyzer's files need: all dimensions together. */
  private List<ProblemResult> readAndExportRuns() throws IOException {
    Map<String, List<StoredProblem>> functions = new LinkedHashMap<>();
    for (StoredProblem problem : folder.problems()) {
      functions.computeIfAbsent(problem.name(), name -> new ArrayList<>()).add(problem);
    }
    Map<String, List<Sample>> samples = new HashMap<>();
    int place = 0;
    for (List<StoredProblem> dimensions : functions.values()) {
      IohFunction function = IohFunction.of(dimensions.get(0), place++);
      for (StoredAlgorithm algorithm : folder.algorithms()) {
        try (IohWriter export =
            new IohWriter(folder.path().resolve("iohprofiler"), algorithm, function)) {
          for (StoredProblem problem : dimensions) {
            samples
                .computeIfAbsent(problem.tag(), tag -> new ArrayList<>())
                .add(Sample.read(folder, algorithm, problem, precision, export::add));
          }
        }
      }
    }
    return folder.problems().stream()
        .map(p -> new ProblemResult(p, samples.getOrDefault(p.tag(), List.of()), precision))
        .toList();
  }
}
