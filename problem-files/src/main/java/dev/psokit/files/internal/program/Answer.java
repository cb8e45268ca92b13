package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.files.internal.text.TextFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a program's answer stands, and its numbers as any language prints them: the objective, then
 * the constraints. Immutable.
 */
public final class Answer {
  /** Fortran's fixed widths leave no space before a negative number. */
  private static final Pattern WORD =
      Pattern.compile("[^\\s,;]+?(?:(?<=[eEdD][+-]\\d\\d)(?=-\\d?\\.)|(?![^\\s,;]))");

  /** Fortran leaves out the E before an exponent of three digits. */
  private static final Pattern BARE_EXPONENT =
      Pattern.compile("^([+-]?\\d*+\\.\\d*+)([+-]\\d{3})$");

  private static final Pattern PUNCTUATION = Pattern.compile("[()\\[\\]{}\"]");
  private static final Pattern COMMA_AND_DIGIT = Pattern.compile(",\\d");
  private static final String WORD_EDGE = "(?:(?<![\\p{L}\\d_])|(?![\\p{L}\\d_]))";
  private static final int LONGEST_NUMBER = 400;
  private static final int LONGEST_QUOTED = 200;

  private final int count;
  private final @Nullable Path file;
  private final @Nullable String label;
  private final @Nullable Pattern labelForm;

  /**
   * An answer of so many numbers.
   *
   * @param file from the program's folder, or null for its output
   * @param label the text before the numbers, or null for the last line
   */
  public Answer(int count, @Nullable Path file, @Nullable String label) {
    this.count = count;
    this.file = file;
    this.label = label;
    this.labelForm = label == null ? null : form(label);
  }

  /** Whole words, with any spacing, and with an = or : after them. */
  private static Pattern form(String label) {
    return Pattern.compile(
        Stream.of(label.split("\\s+"))
            .map(Pattern::quote)
            .collect(Collectors.joining("\\s*+", WORD_EDGE, WORD_EDGE + "[\\s=:]*+")));
  }

  boolean isInFile() {
    return file != null;
  }

  OutputLines newOutput() {
    return new OutputLines(10_000 + LONGEST_NUMBER * count, labelForm);
  }

  /** The file that holds it, or none. */
  List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  /** The file's lines; none if the program has not written it. */
  OutputLines.Taken readFile(Path folder) throws IOException {
    Path written = folder.resolve(Objects.requireNonNull(file));
    OutputLines lines = newOutput();
    if (WrittenFiles.isFresh(written)) {
      try (InputStream in = new BufferedInputStream(Files.newInputStream(written))) {
        in.mark(Integer.BYTES);
        Charset charset = TextFile.charset(in.readNBytes(Integer.BYTES));
        in.reset();
        lines.read(new InputStreamReader(in, charset));
      }
    }
    return lines.take();
  }

  /** The line's numbers. Only after a label may other text, such as a unit, follow them. */
  Optional<double[]> numbers(String line) {
    String text = label == null ? line : PUNCTUATION.matcher(line).replaceAll(" ");
    Matcher word = WORD.matcher(text);
    double[] numbers = new double[count];
    try {
      for (int i = 0; i < count; i++) {
        if (!word.find()) {
          return Optional.empty();
        }
        numbers[i] = number(word.group());
      }
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
    // In 1,5 and in 1,234.5 the number goes on.
    boolean goesOn =
        label == null
            ? word.find()
            : COMMA_AND_DIGIT.matcher(text).region(word.end(), text.length()).lookingAt();
    return goesOn ? Optional.empty() : Optional.of(numbers);
  }

  /** Reads one number, or refuses the word. */
  static double number(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "nan", "-nan", "+nan", "na" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      // Fortran also writes its exponents with a D or a Q.
      default ->
          Numbers.real(
              "an answer",
              BARE_EXPONENT
                  .matcher(lower)
                  .replaceFirst("$1e$2")
                  .replace('d', 'e')
                  .replace('q', 'e'));
    };
  }

  /** Says why a line is no answer. */
  String complaint(String line) {
    return "answered "
        + TextFile.quoted(line, LONGEST_QUOTED)
        + (label == null ? "" : " after '" + label + "'")
        + " in place of "
        + (count == 1
            ? "one number"
            : count + " numbers (the objective, then 'constraints: " + (count - 1) + "')")
        + (label == null && line.matches("\\p{L}.*\\d.*")
            ? "; give the text before a number as 'result: {after: ...}'"
            : "")
        + (label != null && count > 1
            ? "; for values on several lines, put the command under 'program', and name each under its 'outputs'"
            : "");
  }

  /** Says that there was none. */
  String missing() {
    return "ended without "
        + (file == null ? "printing " : "writing ")
        + (label == null ? "an answer" : "'" + label + "'")
        + (file == null ? "" : " to " + file);
  }

  /** Empty for the last line of the output. Journals and studies store this. */
  @Override
  public String toString() {
    return (file == null ? "" : " in " + file.toString().replace('\\', '/'))
        + (label == null ? "" : " after \"" + label + "\"");
  }
}
