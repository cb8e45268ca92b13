package dev.psokit.files.internal.file;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.extension.Rounded;
import dev.psokit.core.internal.run.Known;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Variable;
import dev.psokit.files.internal.table.DataTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Reads results that were found elsewhere: a column for each variable, and then what the point
 * gave.
 */
public final class KnownTable {
  private static final String VALUE = "value";
  private static final String FAILED = "failed";

  private final ArrayProblem problem;
  private final DataTable table;
  private final List<String> variables;
  private final List<String> constraints;

  /** For each named output its column, or the columns of its elements. */
  private final Map<String, List<String>> outputs = new LinkedHashMap<>();

  private KnownTable(Path file, ArrayProblem problem) {
    this.problem = problem;
    variables = problem.variables().stream().map(Variable::name).map(DataTable::nameOf).toList();
    List<String> headings = DataTable.read(file, variables).names();
    List<String> named = problem instanceof FileProblem stated ? stated.outputNames() : List.of();
    // Without its outputs, a row can say only what its value was.
    boolean byOutputs =
        !named.isEmpty()
            && (problem.numberOfConstraints() > 0
                || !has(headings, VALUE)
                || named.stream()
                    .allMatch(name -> has(headings, name) || has(headings, name + "_1")));
    for (String name : byOutputs ? named : List.<String>of()) {
      List<String> elements = elements(file, name, headings, named);
      outputs.put(name, elements.isEmpty() ? List.of(name) : elements);
    }
    int told =
        problem instanceof FileProblem stated
            ? stated.programsConstraints()
            : problem.numberOfConstraints();
    constraints = IntStream.rangeClosed(1, told).mapToObj(i -> "g" + i).toList();
    List<String> needed = new ArrayList<>(variables);
    outputs.values().forEach(needed::addAll);
    needed.addAll(byOutputs ? List.of() : List.of(VALUE));
    needed.addAll(constraints);
    table = DataTable.read(file, needed, List.of(VALUE));
    check(file, needed);
  }

  /** The columns of an output's elements, none of which may be passed over. */
  private List<String> elements(Path file, String name, List<String> headings, List<String> named) {
    Pattern element = Pattern.compile(Pattern.quote(name) + "_\\d+", Pattern.CASE_INSENSITIVE);
    List<String> found =
        headings.stream()
            .filter(element.asMatchPredicate())
            .filter(heading -> !named.contains(heading) && !variables.contains(heading))
            .map(heading -> name + heading.substring(name.length()))
            .distinct()
            .toList();
    List<String> counted =
        IntStream.rangeClosed(1, found.size()).mapToObj(i -> name + "_" + i).toList();
    if (!Set.copyOf(found).containsAll(counted)) {
      throw new InvalidInputException(
          "%1$s skips an element of %2$s, or counts from 0; name its columns %2$s[1], %2$s[2] and so on"
              .formatted(file, name));
    }
    return counted;
  }

  private static boolean has(List<String> headings, String name) {
    return headings.stream().anyMatch(name::equalsIgnoreCase);
  }

  private void check(Path file, List<String> needed) {
    for (String name : needed) {
      if (needed.indexOf(name) != needed.lastIndexOf(name)) {
        throw new InvalidInputException(
            file + " would need two columns named " + name + "; rename the variable");
      }
      if (!table.has(name)) {
        throw new InvalidInputException(
            file
                + " has no column named "
                + name
                + ". Known results need a column for each variable, and "
                + (outputs.isEmpty()
                    ? "one named value"
                    : "one for each of the program's outputs, with flow[1], flow[2] and so on for a list")
                + (constraints.isEmpty() ? "" : ", and g1, g2 and so on for the constraints")
                + "; its headings are "
                + table.headings());
      }
    }
  }

  /** The rows as solutions that {@code knownSolutions} takes, or a refusal that names a line. */
  public static List<DoubleSolution> read(Path file, ArrayProblem problem) {
    KnownTable known = new KnownTable(file, problem);
    return IntStream.range(0, known.table.rows())
        .mapToObj(row -> known.solution(file, row))
        .toList();
  }

  private DoubleSolution solution(Path file, int row) {
    double[] point = new double[variables.size()];
    Arrays.setAll(point, j -> coordinate(row, j));
    boolean failed = isFailed(row);
    Map<String, double[]> given = new LinkedHashMap<>();
    outputs.forEach((name, columns) -> given.put(name, output(row, failed ? List.of() : columns)));
    double value = failed || !outputs.isEmpty() ? Double.NaN : table.number(row, VALUE);
    double[] told = numbers(row, failed ? List.of() : constraints);
    try {
      if (failed) {
        return Known.failure(problem, point);
      }
      if (!(problem instanceof FileProblem stated)) {
        return Known.told(problem, point, value, told);
      }
      // The result will show the point as the program's fields round it.
      double[] seen = Rounded.point(problem, point);
      return outputs.isEmpty()
          ? solution(point, withValue(stated, seen, value, told), given)
          : fromOutputs(stated, point, seen, given);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          file + ", line " + table.line(row) + ": " + e.getMessage(), e);
    }
  }

  private boolean isFailed(int row) {
    return (table.has(VALUE)
            && !outputs.containsKey(VALUE)
            && table.text(row, VALUE).equalsIgnoreCase("nan"))
        || Stream.concat(Stream.of(VALUE), outputs.values().stream().map(columns -> columns.get(0)))
            .filter(column -> table.has(column) && !variables.contains(column))
            .anyMatch(column -> table.text(row, column).equalsIgnoreCase(FAILED));
  }

  /** A list that is shorter than others leaves its last cells empty. */
  private double[] output(int row, List<String> columns) {
    int length = columns.size();
    while (length > 0 && table.text(row, columns.get(length - 1)).isEmpty()) {
      length--;
    }
    return columns.stream().limit(length).mapToDouble(name -> table.anyNumber(row, name)).toArray();
  }

  /** As in a run, a NaN fails the point unless the formulas can do without it. */
  private DoubleSolution fromOutputs(
      FileProblem stated, double[] point, double[] seen, Map<String, double[]> given) {
    try {
      return solution(point, stated.fromOutputs(seen, given), given);
    } catch (InvalidInputException e) {
      if (given.values().stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
        return Known.failure(problem, point);
      }
      throw e;
    }
  }

  private DoubleSolution solution(
      double[] point, FileProblem.Values values, Map<String, double[]> given) {
    return Known.computed(
        problem,
        point,
        values.value(),
        values.constraints(),
        values.equalities(),
        values.residuals(),
        given);
  }

  private static FileProblem.Values withValue(
      FileProblem stated, double[] point, double value, double[] told) {
    return stated.outputNames().isEmpty()
        ? stated.fromValue(point, value, told)
        : new FileProblem.Values(value, told, new double[0], new double[0]);
  }

  private double[] numbers(int row, List<String> columns) {
    return columns.stream().mapToDouble(column -> table.number(row, column)).toArray();
  }

  private double coordinate(int row, int j) {
    List<String> names = problem.variables().get(j).names();
    if (names.isEmpty()) {
      return table.number(row, variables.get(j));
    }
    String text = table.text(row, variables.get(j));
    if (!names.contains(text)) {
      throw table.refusal(
          row, variables.get(j), String.valueOf(Names.unknown("value", text, names).getMessage()));
    }
    return names.indexOf(text);
  }
}
