package dev.psokit.experiments.study;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.study.internal.Contender;
import dev.psokit.experiments.study.internal.Design;
import dev.psokit.experiments.study.internal.ExperimentPlan;
import dev.psokit.experiments.study.internal.StoredDesign;
import java.nio.file.Path;
import java.util.List;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * A comparison of algorithms on problems. Immutable, and checked when it is built.
 *
 * <pre>{@code
 * Study study = Study.builder()
 *     .algorithms("eopso", "clpso", "jmetal-de")
 *     .problems("bbob")
 *     .dimensions(10)
 *     .runs(15)
 *     .build();
 * StudyResult result = study.run(Path.of("results"));
 * }</pre>
 *
 * <p>A run's seed follows from the study's seed, the problem's name, its dimension and instance,
 * and the run's number. So adding an algorithm or a problem changes no other run.
 */
public final class Study {
  private final Design design;

  Study(Design design) {
    this.design = design;
  }

  /** Begins the description of a study. */
  public static StudyBuilder builder() {
    return new StudyBuilder();
  }

  /**
   * The study that a folder holds, with all its extensions, to finish it there or to repeat it in
   * another. Running it runs the programs that its problem files name. Imported runs are left out,
   * and a plug-in takes part in the revision that it has now.
   *
   * @throws InvalidInputException if an algorithm or problem cannot be found, or a problem was
   *     edited
   */
  public static Study load(Path folder) {
    return new Study(StoredDesign.load(folder));
  }

  /** The algorithms' labels, in their order, with one for each swept value. */
  public List<String> labels() {
    return design.contenders().stream().map(Contender::label).toList();
  }

  /** The number of runs over all algorithms, problems and instances. */
  public long totalRuns() {
    return design.totalRuns();
  }

  /** Eight hexadecimal digits that follow from every setting but the runs and the precision. */
  public String fingerprint() {
    return design.fingerprint();
  }

  /** Makes the runs that the folder lacks, on all processors: see {@link StudyRunner#run()}. */
  public StudyResult run(Path folder) {
    return runner(folder).run();
  }

  /** A way to choose threads or Spark, to watch the study and to cancel it. */
  public StudyRunner runner(Path folder) {
    return new StudyRunner(design, folder);
  }

  /**
   * The same runs, with the same tags and seeds, for jMetal's own components. Its {@code
   * ExecuteAlgorithms} writes only FUN and VAR files, so give it a folder of its own.
   */
  public Experiment<DoubleSolution, List<DoubleSolution>> asExperiment(Path folder) {
    ExperimentPlan plan = new ExperimentPlan(folder);
    design.forEachTask(folder, plan::add);
    return plan.build(Runtime.getRuntime().availableProcessors());
  }
}
