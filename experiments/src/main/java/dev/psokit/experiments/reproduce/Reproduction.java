package dev.psokit.experiments.reproduce;

import dev.psokit.core.internal.Limits;
import dev.psokit.experiments.reproduce.internal.Paper;
import dev.psokit.experiments.reproduce.internal.PaperResult;
import dev.psokit.experiments.reproduce.internal.ReproductionFiles;
import dev.psokit.experiments.reproduce.internal.TallyText;
import dev.psokit.experiments.store.internal.FolderWriter;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.experiments.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Runs a paper's tables again, and sets each printed value beside ours. Immutable.
 *
 * <pre>{@code
 * Reproduction eipso = Reproduction.of("eipso").runs(5);
 * eipso.studies(folder).forEach((place, study) -> study.run(place));
 * System.out.print(eipso.write(folder).summary());
 * }</pre>
 */
public final class Reproduction {
  private static final String RULE =
      "Reproduced: within a factor of 2, or both at most 1e-8; rates within 15 points.";

  private final List<Paper> papers;
  private final OptionalInt runs;

  private Reproduction(List<Paper> papers, OptionalInt runs) {
    this.papers = papers;
    this.runs = runs;
  }

  /** What {@link #of} takes: each paper by the name of its algorithm, and "all". */
  public static List<String> names() {
    return Paper.names();
  }

  /**
   * One paper or all of them, each with its own number of runs.
   *
   * @throws dev.psokit.core.InvalidInputException if the name is not one of {@link #names()}
   */
  public static Reproduction of(String name) {
    return new Reproduction(Paper.named(name), OptionalInt.empty());
  }

  /** The same with this many runs for each value; a few give a quick look. */
  public Reproduction runs(int count) {
    return new Reproduction(
        papers, OptionalInt.of((int) Limits.check("runs", count, 1, StudyLimits.RUNS)));
  }

  /** The studies to run, each with the place below this folder in which it must run. */
  public Map<Path, Study> studies(Path folder) {
    Map<Path, Study> studies = new LinkedHashMap<>();
    for (Paper paper : papers) {
      paper
          .studies(runs.orElse(paper.runs()))
          .forEach((part, study) -> studies.put(folder.resolve(paper.name()).resolve(part), study));
    }
    return Collections.unmodifiableMap(studies);
  }

  /**
   * Compares the runs below this folder with the printed values, and writes a page and a CSV file.
   *
   * @throws dev.psokit.core.InvalidInputException if one of the {@link #studies} has not been run
   * @throws java.io.UncheckedIOException if a file cannot be read or written
   */
  public WrittenReproduction write(Path folder) {
    List<PaperResult> results =
        papers.stream().map(paper -> paper.compare(folder.resolve(paper.name()))).toList();
    List<String> lines = new ArrayList<>();
    results.forEach(result -> lines.addAll(TallyText.of(result)));
    lines.add(RULE);
    Consumer<String> notices = notice -> lines.add("Note: " + notice);
    try {
      List<ReproductionFiles.Written> files = new ArrayList<>();
      for (PaperResult result : results) {
        files.add(
            ReproductionFiles.write(
                folder.resolve(result.protocol().algorithm()), result, notices));
      }
      ReproductionFiles.Written shown =
          files.size() == 1
              ? files.get(0)
              : ReproductionFiles.writeOverview(folder, results, notices);
      return new WrittenReproduction(shown.page(), shown.cells(), String.join("\n", lines) + "\n");
    } catch (IOException e) {
      throw FolderWriter.notStored(folder, e);
    }
  }
}
