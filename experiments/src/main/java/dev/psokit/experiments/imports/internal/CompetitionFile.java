package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.competition.internal.Competition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A CEC competition's {@code <algorithm>_<function>_<D>.txt}. It has a column for each run and a
 * row for each checkpoint, and in 2022 a last row of evaluations. The number of rows tells the
 * year.
 */
final class CompetitionFile {
  private static final Pattern NAME =
      Pattern.compile("(?i)(.+)_f?(\\d{1,3})_d?([1-9]\\d{0,3})d?\\.txt");
  private static final Map<Integer, Competition> BY_ROWS =
      Map.of(14, Competition.CEC2017, 17, Competition.CEC2022);

  /** Only the organisers' numbering of CEC 2017 reaches this function. */
  private static final String LAST = "cec2017-f30";

  private final Path file;
  private final String algorithm;
  private final String problem;
  private final int dimension;
  private final Competition competition;
  private final List<double[]> runs;

  private CompetitionFile(Path file, Matcher name, List<double[]> lines) {
    // Some entrants write a row for each run.
    boolean upright = BY_ROWS.containsKey(lines.size());
    Competition found = BY_ROWS.get(upright ? lines.size() : lines.get(0).length);
    if (found == null) {
      throw new InvalidInputException(
          "%s has %s rows, but a file of CEC 2017 has 14 and one of CEC 2022 has 17; complete it, or import the final errors as a table"
              .formatted(file, lines.size()));
    }
    this.file = file;
    this.competition = found;
    this.algorithm = ResultRow.name(file, name.group(1));
    this.problem = Names.of(found) + "-f" + Integer.parseInt(name.group(2));
    this.dimension = Integer.parseInt(name.group(3));
    this.runs =
        upright
            ? IntStream.range(0, lines.get(0).length)
                .mapToObj(run -> lines.stream().mapToDouble(line -> line[run]).toArray())
                .toList()
            : lines;
    if (!problem.equals(Competition.WITHDRAWN) && Competition.of(problem).isEmpty()) {
      throw new InvalidInputException(
          "%s has the rows of %s, which has no function %s; name the file ALGORITHM_FUNCTION_DIMENSION.txt"
              .formatted(file, found, name.group(2)));
    }
  }

  /** Empty if the file has another kind of name, or is a table with a row for each run. */
  static Optional<CompetitionFile> read(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return Optional.empty();
    }
    String text = NumberLines.text(file);
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.contains("algorithm") && lower.contains("problem")
        ? Optional.empty()
        : Optional.of(new CompetitionFile(file, name, NumberLines.parse(file, text)));
  }

  /** The runs of some files. An entry that has F30 is numbered as ours, and may still have F2. */
  static List<ResultRow> rows(List<CompetitionFile> files, Consumer<String> notices) {
    Set<String> notes = new LinkedHashSet<>();
    List<ResultRow> rows = new ArrayList<>();
    for (CompetitionFile next : files) {
      if (next.problem.equals(Competition.WITHDRAWN)
          && files.stream()
              .anyMatch(
                  other -> other.problem.equals(LAST) && other.algorithm.equals(next.algorithm))) {
        notes.add(
            "F2 of " + next.algorithm + " is left out, as the organisers of CEC 2017 withdrew it");
      } else {
        notes.add(
            "the files of %s are taken for errors on %s, as they have its number of checkpoints"
                .formatted(next.algorithm, next.competition));
        long budget = next.budget(files);
        notes.add(
            budget == 0
                ? "%s has no dimension %s, so the runs there get no curves"
                    .formatted(next.competition, next.dimension)
                : "the curves of %s in dimension %s assume a budget of %s evaluations"
                    .formatted(next.algorithm, next.dimension, budget));
        IntStream.range(0, next.runs.size())
            .mapToObj(run -> next.row(run, budget))
            .forEach(rows::add);
      }
    }
    notes.forEach(notices);
    return rows;
  }

  /**
   * The budget that this file shows, or else its algorithm's other files, or else a rival's in
   * which its runs fit, or else the competition's, or else 0.
   */
  private long budget(List<CompetitionFile> files) {
    double longest = runs.stream().mapToDouble(run -> run[run.length - 1]).max().orElseThrow();
    return Stream.of(
            Stream.of(this),
            files.stream().filter(other -> other.algorithm.equals(algorithm)),
            files.stream().filter(other -> other.shownBudget().orElse(0) >= longest))
        .flatMap(some -> some)
        .filter(other -> other.competition == competition && other.dimension == dimension)
        .flatMapToDouble(other -> other.shownBudget().stream())
        .mapToLong(shown -> (long) shown)
        .findFirst()
        .orElse(competition.budget(dimension).orElse(0L));
  }

  /** In 2022, the evaluations of a run that was not solved. */
  private OptionalDouble shownBudget() {
    return runs.stream()
        .filter(
            run -> competition == Competition.CEC2022 && run[run.length - 2] > Competition.SOLVED)
        .mapToDouble(run -> run[run.length - 1])
        .max();
  }

  private ResultRow row(int run, long budget) {
    String place = file + ", run " + (run + 1);
    double[] errors = runs.get(run);
    long evaluations = budget;
    if (competition == Competition.CEC2022) {
      double last = errors[errors.length - 1];
      if (last != Math.rint(last) || last < 1 || last > (double) Limits.EVALUATIONS) {
        throw new InvalidInputException(
            "%s: a file of CEC 2022 ends with the run's evaluations, not with %s; correct it"
                .formatted(place, Numbers.text(last)));
      }
      evaluations = (long) last;
      errors = Arrays.copyOf(errors, errors.length - 1);
    }
    for (int mark = 1; mark < errors.length; mark++) {
      if (errors[mark] > Math.max(errors[mark - 1], Competition.SOLVED)) {
        throw new InvalidInputException(
            "%s: the error rises from %s to %s at checkpoint %s, but must be the best so far; correct it, or import the final errors as a table"
                .formatted(
                    place, Numbers.text(errors[mark - 1]), Numbers.text(errors[mark]), mark + 1));
      }
    }
    return new ResultRow(
        Layout.COMPETITION,
        place,
        algorithm,
        problem,
        dimension,
        ResultRow.ABSENT,
        run + 1,
        evaluations,
        OptionalDouble.empty(),
        OptionalDouble.of(errors[errors.length - 1]),
        true,
        budget,
        budget == 0 ? List.of() : Arrays.stream(errors).boxed().toList());
  }
}
