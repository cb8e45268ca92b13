package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.store.internal.Slot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Collects runs into a jMetal {@link Experiment}. */
public final class ExperimentPlan {
  private final Path folder;
  private final Map<String, ExperimentProblem<DoubleSolution>> problems = new LinkedHashMap<>();
  private final List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs =
      new ArrayList<>();

  public ExperimentPlan(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** Adds a run that jMetal's own code makes and stores. */
  public void add(RunTask task, Slot slot) {
    runs.add(
        new ExperimentAlgorithm<>(
            new TaskAlgorithm(task), slot.algorithmTag(), problem(task, slot), slot.number()));
  }

  private ExperimentProblem<DoubleSolution> problem(RunTask task, Slot slot) {
    return problems.computeIfAbsent(
        slot.problemTag(), tag -> new ExperimentProblem<>(task.problem().create(1), tag));
  }

  public Experiment<DoubleSolution, List<DoubleSolution>> build(int threads) {
    return new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>(
            Objects.toString(folder.getFileName(), ""))
        .setExperimentBaseDirectory(Objects.toString(folder.getParent(), ""))
        .setAlgorithmList(runs)
        .setProblemList(new ArrayList<>(problems.values()))
        .setOutputParetoFrontFileName("FUN")
        .setOutputParetoSetFileName("VAR")
        .setIndependentRuns(
            runs.stream().mapToInt(ExperimentAlgorithm::getRunId).max().orElse(0) + 1)
        .setNumberOfCores(threads)
        .build();
  }
}
