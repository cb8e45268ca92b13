package dev.psokit.experiments.report.internal.export;

import dev.psokit.experiments.report.internal.analysis.Analysis;
import dev.psokit.experiments.report.internal.analysis.ProblemResult;
import dev.psokit.experiments.store.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.GenerateBoxplotsWithR;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.component.impl.GenerateWilcoxonTestTablesWithR;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Feeds the runs to those of jMetal's generators that are sound. They need finite errors that are
 * not negative, so they get only the problems on which every run is usable.
 */
public final class JMetalExport {
  private static final String INDICATOR = "Error";
  private static final String NAME = "jmetal";

  private JMetalExport() {}

  /** Writes the folder {@code jmetal} in the study's folder. */
  public static void write(Analysis study, Consumer<String> notices) throws IOException {
    Path directory = Files.createDirectories(study.folder().path().resolve(NAME));
    WholeFile.replaceAll(directory, () -> write(study, directory), notices);
  }

  private static void write(Analysis study, Path directory) throws IOException {
    Map<Boolean, List<ProblemResult>> usable =
        study.problems().stream().collect(Collectors.partitioningBy(p -> isUsable(study, p)));
    List<ProblemResult> problems = usable.getOrDefault(true, List.of());
    Files.writeString(
        directory.resolve("README.txt"), key(study, usable.getOrDefault(false, List.of())));
    Path latex = directory.resolve("latex").resolve(NAME + ".tex");
    Path friedman = latex.resolveSibling("FriedmanTest" + INDICATOR + ".tex");
    Path boxplot = directory.resolve("R").resolve(INDICATOR + ".Boxplot.R");
    Path wilcoxon = boxplot.resolveSibling(INDICATOR + ".Wilcoxon.R");
    for (Path earlier : List.of(latex, friedman, boxplot, wilcoxon)) {
      // The generators also print a line for each folder that they have to create.
      Files.createDirectories(earlier.getParent());
      Files.deleteIfExists(earlier);
    }
    if (problems.isEmpty()) {
      return;
    }
    writeErrors(directory.resolve("data"), study, problems);
    Experiment<DoubleSolution, List<DoubleSolution>> experiment = experiment(study, problems);
    new GenerateLatexTablesWithStatistics(experiment).run();
    replace(latex, "A.J. Nebro", "");
    new GenerateBoxplotsWithR<>(experiment).setColumns(study.algorithms().size() > 5 ? 1 : 2).run();
    // Otherwise each page of plots overwrites the one before.
    replace(boxplot, ".eps\", horizontal=FALSE, onefile=FALSE", ".ps\", onefile=TRUE");
    if (study.algorithms().size() > 1) {
      new GenerateFriedmanTestTables<>(experiment).run();
      new GenerateWilcoxonTestTablesWithR<>(experiment).run();
      replace(wilcoxon, "A.J.Nebro", "");
    }
  }

  private static boolean isUsable(Analysis study, ProblemResult problem) {
    return study.algorithms().stream()
        .map(a -> problem.sample(a).tally())
        .allMatch(tally -> tally.runs() > 0 && tally.usable() == tally.runs());
  }

  private static String key(Analysis study, List<ProblemResult> leftOut) {
    StringBuilder text = new StringBuilder("Made by jMetal's generators, which use these tags:\n");
    for (int a : study.algorithms()) {
      text.append("  " + study.algorithm(a).tag() + ": " + study.label(a) + "\n");
    }
    for (ProblemResult problem : leftOut) {
      text.append("Left out, as not all runs are feasible and finite: " + problem.title() + "\n");
    }
    return text.toString();
  }

  private static void writeErrors(Path data, Analysis study, List<ProblemResult> problems)
      throws IOException {
    for (int a : study.algorithms()) {
      for (ProblemResult problem : problems) {
        Path pair = data.resolve(study.algorithm(a).tag()).resolve(problem.problem().tag());
        Files.writeString(
            Files.createDirectories(pair).resolve(INDICATOR),
            Arrays.stream(problem.sample(a).costs())
                .mapToObj(cost -> problem.gap(cost) + "\n")
                .collect(Collectors.joining()));
      }
    }
  }

  private static Experiment<DoubleSolution, List<DoubleSolution>> experiment(
      Analysis study, List<ProblemResult> results) {
    List<ExperimentProblem<DoubleSolution>> problems =
        results.stream()
            .map(p -> new ExperimentProblem<>(new Solved(), p.problem().tag()))
            .toList();
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> algorithms = new ArrayList<>();
    for (int a : study.algorithms()) {
      algorithms.add(new ExperimentAlgorithm<>(null, study.algorithm(a).tag(), problems.get(0), 0));
    }
    return new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>(NAME)
        .setExperimentBaseDirectory(study.folder().path().toAbsolutePath().toString())
        .setAlgorithmList(algorithms)
        .setProblemList(problems)
        .setIndicatorList(List.of(new ErrorIndicator()))
        .build();
  }

  private static void replace(Path file, String text, String replacement) throws IOException {
    Files.writeString(file, Files.readString(file).replace(text, replacement));
  }

  /** The generators read tags and files, but an ExperimentProblem insists on a problem. */
  private static final class Solved extends AbstractDoubleProblem {
    private static final long serialVersionUID = 1L;

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      throw new UnsupportedOperationException("a report evaluates nothing");
    }
  }

  private static final class ErrorIndicator extends QualityIndicator {
    @Override
    public double compute(double[][] front) {
      return front[0][0];
    }

    @Override
    public boolean isTheLowerTheIndicatorValueTheBetter() {
      return true;
    }

    @Override
    public String name() {
      return INDICATOR;
    }

    @Override
    public String description() {
      return "Distance from the optimum, or else from the best value found";
    }

    /** Abstract from jMetal 7 on. */
    @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"})
    public QualityIndicator newInstance() {
      return new ErrorIndicator();
    }
  }
}
