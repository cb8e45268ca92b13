package dev.psokit.experiments.report.internal.export;

import dev.psokit.experiments.report.internal.analysis.Cost;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.experiments.store.internal.WholeFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** The folder {@code iohprofiler}, written as the runs are read, function by function. */
public final class IohExport implements Closeable {
  private final Path root;
  private final String suite;
  private final Set<Integer> ids = new HashSet<>();
  private final Map<String, IohFunction> functions = new HashMap<>();
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();
  private final boolean writable;
  private @Nullable IohWriter writer;
  private List<String> pair = List.of();

  /** Removes an earlier export, whose files may have other names. */
  public IohExport(StudyFolder folder, Consumer<String> notices) throws IOException {
    root = folder.path().resolve("iohprofiler");
    // IOHanalyzer takes one suite at a time.
    suite = folder.problems().stream().allMatch(IohFunction::isBbob) ? "BBOB" : "unknown_suite";
    writable = WholeFile.replaceAll(root, this::clear, notices);
  }

  private void clear() throws IOException {
    Files.createDirectories(root);
    Files.deleteIfExists(root.resolve("README.md"));
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("IOHprofiler_f\\d+_\\w+\\.(json|dat)")
            || (name.matches("data_f\\d+_\\w+") && PathUtils.isEmpty(file))) {
          Files.delete(file);
        }
      }
    }
  }

  /** Takes a run. Those of one algorithm on one function must come together, by dimension. */
  public void add(StoredAlgorithm algorithm, StoredProblem problem, StoredRun run)
      throws IOException {
    if (!writable || run.imported()) {
      return;
    }
    if (!Double.isFinite(Cost.of(run))) {
      // The layout has no way to say so, and any stand-in would be taken for a value.
      leftOut.merge(
          "%s on %s, D = %s".formatted(algorithm.label(), problem.name(), problem.dimension()),
          1,
          Integer::sum);
      return;
    }
    if (writer == null || !pair.equals(List.of(algorithm.tag(), problem.name()))) {
      closeWriter();
      pair = List.of(algorithm.tag(), problem.name());
      writer =
          new IohWriter(
              root,
              suite,
              algorithm,
              functions.computeIfAbsent(problem.name(), name -> IohFunction.of(problem, ids)));
    }
    writer.add(run);
  }

  /** What a reader of the export must know, if anything. */
  public Optional<String> caveat() {
    return leftOut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The files for IOHanalyzer lack the runs without a feasible, finite result, so its success rates will be too high; iohprofiler/README.md counts them.");
  }

  private void closeWriter() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }

  @Override
  public void close() throws IOException {
    closeWriter();
    if (!leftOut.isEmpty()) {
      StringBuilder text =
          new StringBuilder("Runs left out, as they have no feasible, finite result:\n\n");
      leftOut.forEach((where, count) -> text.append("    " + where + ": " + count + "\n"));
      // IOHanalyzer would take a .txt or .csv file for data.
      Files.writeString(root.resolve("README.md"), text);
    }
  }
}
