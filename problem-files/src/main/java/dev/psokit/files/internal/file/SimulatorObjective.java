package dev.psokit.files.internal.file;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.formula.Tape;
import dev.psokit.files.internal.program.Simulator;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For one thread, runs a file's {@code program} at a point, and then the formulas of its outputs.
 */
final class SimulatorObjective implements Objective, Notes.Source, Remains.Source {
  private final Rules required;
  private final Tape.Machine before;
  private final Readout excesses;
  private final UnaryOperator<double[]> values;
  private final Simulator simulator;
  private final OutputFormulas formulas;
  private Notes notes = Notes.NONE;

  SimulatorObjective(Contents file, ProgramKeys program) {
    required = file.model.required;
    before =
        new Tape(Stream.concat(program.nodes().stream(), required.excesses().stream()).toList())
            .newMachine();
    excesses = new Readout(before, required.excesses());
    values = program.values(before);
    simulator = program.newSimulator();
    formulas = new OutputFormulas(file);
  }

  @Override
  public double value(double[] point, double[] constraints) {
    notes = Notes.NONE;
    before.run(point);
    excesses.copyTo(constraints, required.first());
    // A run never asks for such a point, but jMetal's own algorithms may.
    if (!required.hold(constraints)) {
      Arrays.fill(constraints, 0, required.first(), 0);
      return Double.NaN;
    }
    Map<String, double[]> outputs = simulator.run(values.apply(point));
    try {
      double value = formulas.value(point, outputs, constraints);
      notes = Notes.ofOutputs(outputs);
      return value;
    } catch (InvalidInputException e) {
      throw new EvaluationFailedException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void deviations(double[] equalities, double[] residuals) {
    formulas.deviations(equalities, residuals);
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public @Nullable Remains takeRemains() {
    return simulator.takeRemains();
  }

  @Override
  public void abort() {
    simulator.abort();
  }

  @Override
  public void close() {
    simulator.close();
  }
}
