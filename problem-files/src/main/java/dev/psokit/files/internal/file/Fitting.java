package dev.psokit.files.internal.file;

import dev.psokit.core.InvalidInputException;
import dev.psokit.files.internal.Stated;
import dev.psokit.files.internal.formula.Equation;
import dev.psokit.files.internal.formula.Tape;
import dev.psokit.files.internal.yaml.YamlValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A file's {@code fit}. Thread-safe. */
record Fitting(String text, Equation equation, Vocabulary vocabulary) {
  static Fitting read(YamlValue fit, Vocabulary vocabulary) {
    String text = Vocabulary.text(fit);
    Equation equation = fit.check(() -> Equation.read(text, vocabulary.scope()));
    if (equation.measured().isConstant()) {
      double[] measured = Tape.values(equation.measured(), new double[0]);
      for (int row = 0; row < measured.length; row++) {
        if (!Double.isFinite(measured[row])) {
          throw fit.refusal(
              "%s is %s for %s; correct or remove that row"
                  .formatted(
                      equation.measuredText(),
                      measured[row],
                      vocabulary.row(row, measured.length)));
        }
      }
    }
    return new Fitting(text, equation, vocabulary);
  }

  Stated.Fit at(double[] point) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    equation.columns().forEach(name -> columns.put(name, column(name).clone()));
    return new Stated.Fit(
        equation.measuredText(),
        Tape.values(equation.measured(), point),
        Tape.values(equation.fitted(), point),
        columns);
  }

  private double[] column(String name) {
    return Objects.requireNonNull(vocabulary.columns().get(name));
  }

  /**
   * Appends the new values to the data. If the old rows then keep their fitted values, the model
   * does not depend on the column as a whole, as it would through mean(x).
   */
  Optional<double[]> curve(double[] point, double[] values) {
    if (equation.columns().size() != 1) {
      return Optional.empty();
    }
    Map<String, double[]> longer = new LinkedHashMap<>();
    vocabulary
        .columns()
        .forEach(
            (name, column) ->
                longer.put(
                    name,
                    DoubleStream.concat(Arrays.stream(column), Arrays.stream(values)).toArray()));
    try {
      double[] old = Tape.values(equation.fitted(), point);
      double[] all = Tape.values(Equation.read(text, vocabulary.scopeWith(longer)).fitted(), point);
      return all.length == old.length + values.length
              && Arrays.equals(old, 0, old.length, all, 0, old.length)
          ? Optional.of(Arrays.copyOfRange(all, old.length, all.length))
          : Optional.empty();
    } catch (InvalidInputException e) {
      // The model has another list, which is now too short.
      return Optional.empty();
    }
  }
}
