package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyBuilder;
import dev.psokit.experiments.study.StudyFile;
import dev.psokit.experiments.study.StudyResult;
import dev.psokit.experiments.study.internal.BudgetText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Run algorithms on problems many times, and report who wins.",
    footer = {
      "",
      "Without --problems or a study file it is a quick comparison: four functions, plain and shifted,"
          + " in dimension 10, with 11 runs of 2000D evaluations.",
      "After an interruption the same command makes only the missing runs."
    })
final class CompareCommand extends Subcommand {
  private static final List<String> USUAL_ALGORITHMS =
      List.of(
          "eopso",
          "dmpsorh",
          "cbmpso",
          "eipso",
          "dmpso-perl",
          "modular-pso",
          "auto",
          "jmetal-ga",
          "jmetal-de");
  private static final List<String> QUICK_FUNCTIONS =
      List.of("sphere", "rastrigin", "ackley", "griewank");
  private static final int QUICK_DIMENSION = 10;
  private static final int QUICK_RUNS = 11;
  private static final int QUICK_EVALUATIONS_PER_VARIABLE = 2000;
  private static final String STORED_STUDY = "study.json";

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY",
      description = "A study file, or the folder of a study to finish or, with --out, to repeat.")
  @Nullable Path source;

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "A",
      completionCandidates = Candidates.OfAlgorithms.class,
      description = "Default: the five papers', modular-pso, auto, jmetal-ga and jmetal-de.")
  @Nullable List<String> algorithms;

  @Option(
      names = "--problems",
      split = ",",
      paramLabel = "P",
      completionCandidates = Candidates.OfProblems.class,
      description = "Problems, suites, problem files or classes.")
  @Nullable List<String> problems;

  @Option(
      names = "--dimensions",
      paramLabel = "10,30",
      description = "Default: each problem's own.")
  @Nullable String dimensions;

  @Option(
      names = "--instances",
      paramLabel = "1,4-8",
      description = "Give each of these all the runs (default: run r uses instance r).")
  @Nullable String instances;

  @Option(names = "--shifted", description = "Swap each problem for its shifted form.")
  boolean shifted;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of each algorithm on each problem (default: 25).")
  @Nullable Integer runs;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "The budget of a run, such as 20000 or 1000D (default: 10000D).")
  @Nullable String evaluations;

  @Option(names = "--iterations", paramLabel = "N", description = "A budget of iterations instead.")
  @Nullable Long iterations;

  @Option(names = "--seed", paramLabel = "S", description = "The study's seed (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--set",
      paramLabel = "A.KEY=VALUE",
      description = "A parameter of the algorithm A. Repeatable.")
  List<String> assignments = new ArrayList<>();

  @Mixin ReportOptions report = new ReportOptions();
  @Mixin RunnerOptions runner = new RunnerOptions();
  @Mixin DataOption data = new DataOption();

  @Override
  int execute(Terminal terminal) {
    data.apply();
    Path stored = storedStudy();
    Study study;
    Path folder;
    if (stored != null) {
      refuse(
          "a stored study; write a study file",
          "--algorithms",
          "--problems",
          "--set",
          "--dimensions",
          "--instances",
          "--shifted",
          "--runs",
          "--evaluations",
          "--iterations",
          "--seed");
      study = Study.load(stored);
      folder = Objects.requireNonNullElse(runner.out, stored);
    } else {
      study = overridden(source == null ? fromOptions() : fromFile(source)).build();
      folder = runner.folder("compare", study);
    }
    report.check(study);
    StudyResult result = runner.run(study, folder, terminal);
    report.write(folder, terminal);
    return result.failed() == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILED;
  }

  /** The folder of the stored study that the argument names, if it names one. */
  private @Nullable Path storedStudy() {
    if (source == null || Files.isDirectory(source)) {
      return source;
    }
    return source.endsWith(STORED_STUDY) ? source.toAbsolutePath().getParent() : null;
  }

  private StudyBuilder fromFile(Path file) {
    if (!Files.exists(file) && (algorithms != null || problems != null)) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is not a study file; write a list with commas and no spaces, as in eopso,clpso");
    }
    refuse("a study file; edit the file", "--algorithms", "--problems", "--set");
    return dimensions == null
        ? StudyFile.read(file)
        : StudyFile.read(file, Values.wholeNumbers("--dimensions", dimensions));
  }

  private StudyBuilder fromOptions() {
    StudyBuilder study = Study.builder();
    AlgorithmEntries.of(Objects.requireNonNullElse(algorithms, USUAL_ALGORITHMS), assignments)
        .forEach(study::algorithm);
    if (problems != null) {
      return study.problems(problems.stream().map(String::strip).toArray(String[]::new));
    }
    QUICK_FUNCTIONS.forEach(function -> study.problems(function, function + "-shifted"));
    return study
        .dimensions(QUICK_DIMENSION)
        .runs(QUICK_RUNS)
        .budget(Budget.evaluationsPerVariable(QUICK_EVALUATIONS_PER_VARIABLE));
  }

  private StudyBuilder overridden(StudyBuilder study) {
    if (dimensions != null) {
      study.dimensions(Values.wholeNumbers("--dimensions", dimensions));
    }
    if (instances != null) {
      study.instances(Values.wholeNumbers("--instances", instances));
    }
    if (shifted) {
      study.shifted(true);
    }
    if (evaluations != null) {
      refuse("--evaluations; give one budget", "--iterations");
      study.budget(BudgetText.parse("--evaluations", evaluations));
    }
    Optional.ofNullable(iterations).map(Budget::iterations).ifPresent(study::budget);
    Optional.ofNullable(runs).ifPresent(study::runs);
    Optional.ofNullable(seed).ifPresent(study::seed);
    Optional.ofNullable(report.precision).ifPresent(study::precision);
    return study;
  }

  private void refuse(String besideAndMend, String... options) {
    for (String option : options) {
      if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InvalidInputException(option + " cannot stand beside " + besideAndMend);
      }
    }
  }
}
