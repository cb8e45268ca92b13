package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One worker's use of a program: a process for each point, or one that is kept for all of them. */
final class ProgramObjective implements Objective, Remains.Source {
  private final Launcher launcher;
  private final Command command;
  private final Answer answer;
  private final UnaryOperator<double[]> valuesAt;
  private final boolean runsOnce;
  private @Nullable Child kept;

  /** What the latest process has printed. */
  private OutputLines output;

  ProgramObjective(Program program, Answer answer, UnaryOperator<double[]> valuesAt) {
    this.launcher = new Launcher(program);
    this.command = program.command();
    this.answer = answer;
    this.valuesAt = valuesAt;
    this.runsOnce = !program.readsPoint() || program.workspace() != null || answer.isInFile();
    this.output = answer.newOutput();
  }

  @Override
  public double value(double[] point, double[] constraints) {
    double[] values = valuesAt.apply(point);
    double[] numbers = runsOnce ? runOnce(values) : ask(values);
    if (Double.isNaN(numbers[0])) {
      throw new EvaluationFailedException(command.program() + " answered NaN");
    }
    System.arraycopy(numbers, 1, constraints, 0, numbers.length - 1);
    return numbers[0];
  }

  private double[] runOnce(double[] values) {
    output = answer.newOutput();
    Launcher.Finished run = launcher.runOnce(values, answer.files(), output::read);
    OutputLines.Taken lines;
    try {
      lines = answer.isInFile() ? answer.readFile(run.folder()) : output.take();
    } catch (IOException e) {
      throw launcher.failure(run.child(), answer.missing() + ": " + e.getMessage());
    }
    if (lines.count() == 0) {
      throw endedUnanswered(run.child());
    }
    return read(run.child(), lines.last());
  }

  private double[] ask(double[] values) {
    Child child = kept;
    kept = null;
    if (child != null) {
      checkNoSurplus(child, output.take().count());
      OutputLines.Taken lines = child.isAlive() ? exchange(child, values) : null;
      if (lines != null && lines.count() > 0) {
        return keep(child, lines);
      }
      // A program that left between two points, or in good order, is not this point's fault.
      if (lines != null && (child.isAlive() || child.exitStatus() != 0)) {
        throw endedUnanswered(child);
      }
      launcher.dismiss(child);
    }
    output = answer.newOutput();
    child = launcher.start(values, command.folder(), output::read);
    OutputLines.Taken lines = exchange(child, values);
    if (lines.count() == 0) {
      throw endedUnanswered(child);
    }
    return keep(child, lines);
  }

  /** Sends a point. If no line comes back, the program has ended. */
  private OutputLines.Taken exchange(Child child, double[] values) {
    child.send(command.line(values), false);
    launcher.await(
        child,
        millis -> output.await(millis) || !child.isAlive(),
        " (does it flush its output after each line?)");
    OutputLines.Taken lines = output.take();
    if (lines.count() == 0) {
      launcher.dismiss(child);
      lines = output.take();
    }
    if (lines.count() > 0 && lines.firstIsOpen()) {
      // A program that dies while it prints 1.5e-9 may leave 1.5.
      launcher.dismiss(child);
      if (child.isAlive() || child.exitStatus() != 0) {
        throw endedUnanswered(child);
      }
    }
    return lines;
  }

  private double[] keep(Child child, OutputLines.Taken lines) {
    double[] numbers = read(child, lines.first());
    checkNoSurplus(child, lines.count() - 1);
    kept = child;
    return numbers;
  }

  /** Ends the run, because answers out of step would be credited to the wrong points. */
  private void checkNoSurplus(Child child, long surplus) {
    if (surplus > 0) {
      child.end();
      child.closeInput();
      launcher.checkNotStopped();
      throw new InvalidInputException(
          command.program()
              + " printed more than one line for a point; send all else to its error output");
    }
  }

  private double[] read(Child child, String line) {
    return answer.numbers(line).orElseThrow(() -> launcher.failure(child, answer.complaint(line)));
  }

  private EvaluationFailedException endedUnanswered(Child child) {
    return child.isAlive() || child.exitStatus() == 0
        ? launcher.failure(child, answer.missing())
        : launcher.crashed(child);
  }

  @Override
  public void abort() {
    launcher.abort();
  }

  @Override
  public @Nullable Remains takeRemains() {
    return launcher.takeRemains();
  }

  @Override
  public void close() {
    launcher.discardRemains();
    if (kept != null) {
      launcher.dismiss(kept);
      kept = null;
    }
  }
}
