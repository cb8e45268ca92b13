package dev.psokit.experiments.report.internal.export;

import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.report.internal.analysis.CompetitionRuns;
import dev.psokit.experiments.report.internal.table.CompetitionTables;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A CEC competition's tables as CSV and LaTeX, and its result files. */
public final class CompetitionExport {
  private static final String ERRORS = "errors.csv";
  private static final String SCORES = "scores.csv";
  private static final String REMARK = "README.txt";

  private CompetitionExport() {}

  /**
   * Writes each competition's own folder in the study's. One that the report no longer has loses
   * its tables, and keeps its result files, which do not depend on the other algorithms.
   */
  public static void write(
      Path studyFolder, List<CompetitionTables> competitions, Consumer<String> notices)
      throws IOException {
    for (CompetitionTables tables : competitions) {
      write(studyFolder, tables, notices);
    }
    for (Competition competition : Competition.values()) {
      if (competitions.stream().noneMatch(tables -> tables.runs().competition() == competition)) {
        Path folder = studyFolder.resolve(Names.of(competition));
        // A folder of this name without these two files is the user's, such as that of official
        // data.
        if (Files.exists(folder.resolve(SCORES)) && Files.exists(folder.resolve(REMARK))) {
          LatexExport.remove(folder, notices);
          WholeFile.remove(
              Stream.of(ERRORS, SCORES, REMARK).map(folder::resolve).toList(), notices);
        }
      }
    }
  }

  private static void write(Path studyFolder, CompetitionTables tables, Consumer<String> notices)
      throws IOException {
    Path folder = Files.createDirectories(studyFolder.resolve(tables.folder()));
    CompetitionRuns runs = tables.runs();
    CsvFile errors = new CsvFile("algorithm,dimension,function,runs,best,worst,median,mean,std");
    for (StoredAlgorithm algorithm : tables.entrants()) {
      for (StoredProblem problem : runs.problems()) {
        List<CompetitionRuns.Run> made = runs.of(problem, algorithm.label());
        int number = runs.competition().number(problem.name());
        if (made.isEmpty()) {
          continue;
        }
        errors.add(algorithm.label(), problem.dimension(), number, made.size());
        errors.endRow(
            CompetitionTables.figures(runs.errors(problem, algorithm.label())).boxed().toArray());
        if (!algorithm.imported() && made.stream().noneMatch(run -> run.checkpoints().isEmpty())) {
          Path file =
              folder.resolve(algorithm.tag() + "_" + number + "_" + problem.dimension() + ".txt");
          WholeFile.replace(file, results(runs.competition(), made), notices);
        }
      }
    }
    errors.save(folder.resolve(ERRORS), notices);
    CsvFile scores = new CsvFile("algorithm,score");
    for (Map.Entry<String, Double> score : tables.scores().entrySet()) {
      scores.endRow(score.getKey(), score.getValue());
    }
    scores.save(folder.resolve(SCORES), notices);
    WholeFile.replace(folder.resolve(REMARK), tables.remark() + "\n", notices);
    LatexExport.write(folder, tables.title(), List.of(tables.remark()), tables.tables(), notices);
  }

  /**
   * A column for each run and a row for each checkpoint; in 2022 a last row has the evaluations.
   */
  private static String results(Competition competition, List<CompetitionRuns.Run> runs) {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, runs.get(0).checkpoints().size())
        .forEach(mark -> text.append(row(runs, run -> Numbers.text(run.checkpoints().get(mark)))));
    if (competition == Competition.CEC2022) {
      text.append(row(runs, run -> Long.toString(run.evaluations())));
    }
    return text.toString();
  }

  private static String row(
      List<CompetitionRuns.Run> runs, Function<CompetitionRuns.Run, String> figure) {
    return runs.stream().map(figure).collect(Collectors.joining(" ", "", "\n"));
  }
}
