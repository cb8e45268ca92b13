package dev.psokit.experiments.report.internal.export;

import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.report.internal.analysis.CompetitionRuns;
import dev.psokit.experiments.report.internal.analysis.CostSample;
import dev.psokit.experiments.report.internal.analysis.ProblemResult;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.function.Failable;

/** Reads each run of a folder once, for the analysis and for the exports that need single runs. */
public final class RunReader {
  private final StudyFolder folder;
  private final IohExport export;
  private final Map<Competition, CompetitionRuns> competitions = new EnumMap<>(Competition.class);

  public RunReader(StudyFolder folder, IohExport export) {
    this.folder = folder;
    this.export = export;
  }

  /** Reads in the order that IOHanalyzer's files need: all dimensions of a function together. */
  public List<ProblemResult> read(double precision) {
    Map<String, List<StoredProblem>> functions = new LinkedHashMap<>();
    for (StoredProblem problem : folder.problems()) {
      functions.computeIfAbsent(problem.name(), name -> new ArrayList<>()).add(problem);
    }
    Map<String, List<CostSample>> samples = new HashMap<>();
    for (List<StoredProblem> dimensions : functions.values()) {
      for (StoredAlgorithm algorithm : folder.algorithms()) {
        for (StoredProblem problem : dimensions) {
          Consumer<StoredRun> listener = Failable.asConsumer(run -> take(algorithm, problem, run));
          samples
              .computeIfAbsent(problem.tag(), tag -> new ArrayList<>())
              .add(CostSample.read(folder, algorithm, problem, precision, listener));
        }
      }
    }
    return folder.problems().stream()
        .map(p -> new ProblemResult(p, samples.getOrDefault(p.tag(), List.of()), precision))
        .toList();
  }

  /** The runs that were read on the functions of each competition that has any. */
  public List<CompetitionRuns> competitions() {
    return List.copyOf(competitions.values());
  }

  private void take(StoredAlgorithm algorithm, StoredProblem problem, StoredRun run)
      throws IOException {
    export.add(algorithm, problem, run);
    Competition.of(problem.name())
        .filter(competition -> run.error().isPresent())
        .ifPresent(
            competition ->
                competitions.computeIfAbsent(competition, CompetitionRuns::new).add(problem, run));
  }
}
