package dev.psokit.core.internal.gate;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The text of a journal, version 1, as docs/formats.md describes it. */
final class JournalFormat {
  static final String MAGIC = "# psokit-journal ";
  static final int HEADER_LINES = 4;

  private static final String VERSION = "1";
  private static final String PROBLEM = "# problem ";
  private static final String SEED = "# seed ";
  private static final String FAILED = "failed";
  private static final int FINGERPRINT_BYTES = 8;

  private JournalFormat() {}

  static String header(ArrayProblem problem, long seed) {
    List<String> columns = new ArrayList<>(List.of("evaluation"));
    problem.variables().forEach(variable -> columns.add(oneField(variable.name())));
    columns.add("value");
    IntStream.rangeClosed(1, problem.numberOfConstraints()).forEach(i -> columns.add("g" + i));
    return MAGIC
        + VERSION
        + "\n"
        + PROBLEM
        + fingerprint(problem)
        + " "
        + oneField(problem.name())
        + "\n"
        + SEED
        + seed
        + "\n"
        + String.join("\t", columns)
        + "\n";
  }

  /** Checks that the header is this problem's, and returns its seed. */
  static long readHeader(Path path, List<String> header, ArrayProblem problem) {
    String version = header.get(0).substring(MAGIC.length());
    if (!version.equals(VERSION)) {
      throw new InvalidInputException(
          path + " is a journal of version " + version + "; this release reads version " + VERSION);
    }
    if (!header.get(1).startsWith(PROBLEM) || !header.get(2).startsWith(SEED)) {
      throw new InvalidInputException(path + " has a damaged header; name another journal");
    }
    String[] owner = header.get(1).substring(PROBLEM.length()).split(" ", 2);
    if (!owner[0].equals(fingerprint(problem))) {
      throw new InvalidInputException(
          path
              + " is the journal of another problem ('"
              + owner[owner.length - 1]
              + "', with other variables or another function); name another file");
    }
    return Numbers.whole(path + ": the seed", header.get(2).substring(SEED.length()));
  }

  static String line(Evaluation evaluation) {
    StringBuilder line = new StringBuilder().append(evaluation.number());
    Arrays.stream(evaluation.point()).forEach(x -> line.append('\t').append(x));
    if (evaluation.failure() != null) {
      line.append('\t').append(FAILED).append('\t').append(oneField(evaluation.failure()));
    } else {
      line.append('\t').append(evaluation.value());
      Arrays.stream(evaluation.constraints()).forEach(g -> line.append('\t').append(g));
    }
    return line.append('\n').toString();
  }

  /**
   * Reads an evaluation's line.
   *
   * @throws IllegalArgumentException if it is not one of this problem
   */
  static Evaluation readLine(String line, ArrayProblem problem) {
    String[] fields = line.split("\t", -1);
    int valueAt = 1 + problem.numberOfVariables();
    boolean failed = fields.length > valueAt && fields[valueAt].equals(FAILED);
    int expected = valueAt + 1 + (failed ? 1 : problem.numberOfConstraints());
    if (fields.length != expected) {
      throw new IllegalArgumentException("it has " + fields.length + " fields, not " + expected);
    }
    Evaluation evaluation =
        new Evaluation(
            Long.parseLong(fields[0]), numbers(fields, 1, valueAt), problem.numberOfConstraints());
    if (failed) {
      evaluation.fail(fields[valueAt + 1]);
    } else {
      evaluation.succeed(
          Double.parseDouble(fields[valueAt]), numbers(fields, valueAt + 1, expected));
    }
    return evaluation;
  }

  private static double[] numbers(String[] fields, int from, int to) {
    return Arrays.stream(fields, from, to).mapToDouble(Double::parseDouble).toArray();
  }

  private static String oneField(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ").strip();
  }

  /** Built from bits rather than printed numbers, which differ between Java versions. */
  private static String fingerprint(ArrayProblem problem) {
    StringBuilder identity = new StringBuilder(problem.definition());
    identity.append('\n').append(problem.goal().name()).append(problem.numberOfConstraints());
    for (Variable variable : problem.variables()) {
      identity
          .append('\n')
          .append(variable.name())
          .append(' ')
          .append(Double.toHexString(variable.lower()))
          .append(' ')
          .append(Double.toHexString(variable.upper()))
          .append(' ')
          .append(variable.isInteger());
    }
    return Digest.of(identity.toString(), FINGERPRINT_BYTES);
  }
}
