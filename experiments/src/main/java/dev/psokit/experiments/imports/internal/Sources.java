package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.internal.ManifestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the runs in the files and folders that a user names, whatever their {@link Layout}. */
public final class Sources {
  /**
   * As deep as {@code results/EXPERIMENT/data/ALGORITHM/PROBLEM/FUN0.csv} lies in its first folder.
   */
  private static final int DEPTH = 5;

  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Consumer<String> notices;
  private final Set<Path> seen = new HashSet<>();
  private final List<ResultRow> rows = new ArrayList<>();
  private final JMetalFiles experiments = new JMetalFiles();
  private final List<CompetitionFile> competitions = new ArrayList<>();

  private Sources(Consumer<String> notices) {
    this.notices = notices;
  }

  /**
   * Every run, or a refusal that names the first bad one. A file that is named twice counts once.
   */
  public static List<ResultRow> read(List<Path> paths, Consumer<String> notices) {
    if (paths.isEmpty()) {
      throw new InvalidInputException("there is nothing to import; name a file or a folder");
    }
    Sources sources = new Sources(notices);
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        sources.addFolder(path);
      } else if (!sources.addByName(path)) {
        sources.rows.addAll(ResultsFile.read(path, notices));
      }
    }
    sources.experiments.tell(notices);
    sources.rows.addAll(CompetitionFile.rows(sources.competitions, notices));
    return sources.rows;
  }

  /** Whether a folder is one that jMetal's {@code ExecuteAlgorithms} wrote. */
  public static boolean isJMetalExperiment(Path folder) {
    Path data = folder.resolve("data");
    if (Files.exists(folder.resolve(ManifestFile.NAME)) || !Files.isDirectory(data)) {
      return false;
    }
    List<Path> runs = filesIn(data).stream().filter(JMetalFiles::isOne).toList();
    return !runs.isEmpty() && runs.stream().noneMatch(JMetalFiles::isOfAStudy);
  }

  /** Reads a file whose name tells its layout. It is false if the file has yet to be read. */
  private boolean addByName(Path file) {
    if (!seen.add(file.toAbsolutePath().normalize())) {
      return true;
    }
    if (JMetalFiles.isOne(file)) {
      return rows.add(experiments.read(file));
    }
    return CompetitionFile.read(file).map(competitions::add).orElse(false);
  }

  private void addFolder(Path folder) {
    if (Files.exists(folder.resolve(ManifestFile.NAME))) {
      throw new InvalidInputException(folder + " is a study's folder; import its runs.csv");
    }
    List<Path> files = filesIn(folder);
    List<Path> others = new ArrayList<>();
    for (Path file : files) {
      if (!addByName(file)) {
        others.add(file);
        seen.remove(file.toAbsolutePath().normalize());
      }
    }
    if (others.size() == files.size()) {
      throw new InvalidInputException(
          folder
              + " holds neither jMetal's data/ALGORITHM/PROBLEM/FUN0.csv nor a competition's ALGORITHM_FUNCTION_DIMENSION.txt; name a table by its file");
    }
    others.removeIf(file -> !String.valueOf(file.getFileName()).matches("(?i)(?!readme).*\\.txt"));
    if (!others.isEmpty()) {
      notices.accept(
          "text files that are not read, as they are not named ALGORITHM_FUNCTION_DIMENSION.txt: %s, such as %s"
              .formatted(others.size(), others.get(0)));
    }
  }

  /** The files below a folder, without hidden ones and those of studies, with F3 before F10. */
  private static List<Path> filesIn(Path folder) {
    List<Path> files = new ArrayList<>();
    collect(folder, DEPTH, files);
    return files;
  }

  private static void collect(Path folder, int depth, List<Path> files) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted(Comparator.comparing(Sources::sortKey)).toList()) {
        if (String.valueOf(entry.getFileName()).startsWith(".")) {
          continue;
        }
        if (!Files.isDirectory(entry)) {
          files.add(entry);
        } else if (depth > 1 && !Files.exists(entry.resolve(ManifestFile.NAME))) {
          collect(entry, depth - 1, files);
        }
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot read " + folder + " (" + e + "); check its permissions", e);
    }
  }

  /** The name with each number behind its length, so that numbers sort by their size. */
  private static String sortKey(Path path) {
    return DIGITS
        .matcher(String.valueOf(path.getFileName()))
        .replaceAll(number -> number.group().length() + number.group());
  }
}
