package dev.psokit.experiments.report.internal.export;

import dev.psokit.experiments.report.internal.analysis.Analysis;
import dev.psokit.experiments.report.internal.analysis.CostSample;
import dev.psokit.experiments.report.internal.analysis.Duel;
import dev.psokit.experiments.report.internal.analysis.MeanRanks;
import dev.psokit.experiments.report.internal.analysis.ProblemResult;
import dev.psokit.experiments.report.internal.analysis.Tally;
import dev.psokit.experiments.report.internal.analysis.Targets;
import dev.psokit.experiments.statistics.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The report's figures at full precision. One that is not defined is left empty. */
public final class CsvExport {
  private static final String RESULTS =
      "algorithm,problem,dimension,measure,runs,usable,infeasible,failed,missing,median,iqr,mean,sd,"
          + "best,worst,feasible_share,evaluations,threshold,success_rate,ert,targets,reference,p,"
          + "p_holm,a12,imported";

  private CsvExport() {}

  public static void write(Path directory, Analysis study, Consumer<String> notices)
      throws IOException {
    Files.createDirectories(directory);
    CsvFile results = new CsvFile(RESULTS);
    for (ProblemResult problem : study.problems()) {
      for (int algorithm : study.algorithms()) {
        printResult(results, study, problem, algorithm);
      }
    }
    results.save(directory.resolve("results.csv"), notices);
    CsvFile ranks =
        new CsvFile("algorithm,scope,problems,mean_rank,friedman_p,critical_difference");
    for (MeanRanks ranking : study.rankings()) {
      for (int algorithm : ranking.order()) {
        ranks.add(study.label(algorithm), ranking.scope(), ranking.problemCount());
        ranks.endRow(ranking.meanRank(algorithm), ranking.p(), ranking.criticalDifference());
      }
    }
    ranks.save(directory.resolve("ranks.csv"), notices);
    CsvFile shares = new CsvFile("algorithm,dimension,problems,targets");
    for (Targets targets : study.targets()) {
      for (int algorithm : study.order()) {
        shares.endRow(
            study.label(algorithm),
            targets.dimension(),
            targets.problemCount(),
            targets.share(algorithm));
      }
    }
    shares.save(directory.resolve("targets.csv"), notices);
  }

  private static void printResult(CsvFile out, Analysis study, ProblemResult problem, int algorithm)
      throws IOException {
    CostSample sample = problem.sample(algorithm);
    Tally tally = sample.tally();
    Summary usable = Summary.of(sample.usableCosts());
    out.add(study.label(algorithm), problem.problem().name(), problem.problem().dimension());
    out.add(problem.hasErrors() ? "error" : "value", tally.runs(), tally.usable());
    out.add(tally.infeasible(), tally.failed(), tally.missing());
    out.add(problem.shown(sample.median()), sample.interquartileRange());
    out.add(problem.shown(usable.mean()), usable.standardDeviation());
    out.add(problem.shown(usable.best()), problem.shown(usable.worst()));
    out.add(tally.feasibleShare(), tally.meanEvaluations());
    if (problem.hasErrors() && !sample.isEmpty()) {
      out.add(tally.finished() > 0 ? tally.threshold() : Double.NaN, tally.successRate());
      out.add(tally.expectedRunningTime(), sample.targetShare());
    } else {
      out.add("", "", "", "");
    }
    out.add(study.label(study.duels().reference()));
    Duel duel =
        study.duels().on(problem, algorithm).orElse(new Duel(Double.NaN, Double.NaN, Double.NaN));
    out.endRow(duel.p(), duel.holmP(), duel.a12(), study.algorithm(algorithm).imported());
  }
}
