package dev.psokit.files.internal.file;

import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.formula.Node;
import dev.psokit.files.internal.formula.Tape;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem file's objective and constraints, for one thread. */
class FileObjective implements Objective {
  private final Plan plan;
  private final Tape.Machine machine;
  private final Objective source;
  private final Readout excesses;
  private final Readout equalityParts;
  private final Readout residualParts;

  /** What the objectives of all threads share. */
  static final class Plan {
    final Source source;
    final Rules required;
    final List<Node> excesses;
    final List<Node> deviations;
    final List<Node> residuals;
    final Tape tape;
    final boolean corrected;

    Plan(Source source, Rules constraints, Rules required, List<Node> residuals) {
      this.source = source;
      this.required = required;
      this.excesses = joined(List.of(constraints.excesses(), required.excesses()));
      this.deviations = joined(List.of(constraints.deviations(), required.deviations()));
      this.residuals = residuals;
      List<Node> all = joined(List.of(source.nodes(), excesses, deviations, residuals));
      this.tape = new Tape(all);
      this.corrected = all.stream().anyMatch(Node::isCorrected);
    }

    private static List<Node> joined(List<List<Node>> lists) {
      return lists.stream().flatMap(List::stream).toList();
    }

    Objective newObjective() {
      Tape.Machine machine = tape.newMachine();
      Objective objective = source.objectives().apply(machine);
      return objective instanceof Remains.Source leaver
          ? new WithRemains(this, machine, objective, leaver)
          : new FileObjective(this, machine, objective);
    }
  }

  private FileObjective(Plan plan, Tape.Machine machine, Objective source) {
    this.plan = plan;
    this.machine = machine;
    this.source = source;
    this.excesses = new Readout(machine, plan.excesses);
    this.equalityParts = new Readout(machine, plan.deviations);
    this.residualParts = new Readout(machine, plan.residuals);
  }

  @Override
  public double value(double[] point, double[] constraints) {
    machine.run(point);
    excesses.copyTo(constraints, plan.source.constraints());
    // A run never asks for such a point, but 'evaluate' and jMetal's own algorithms may.
    if (plan.source.isProgram() && !plan.required.hold(constraints)) {
      Arrays.fill(constraints, 0, plan.source.constraints(), 0);
      return Double.NaN;
    }
    return source.value(point, constraints);
  }

  @Override
  public void deviations(double[] equalities, double[] residuals) {
    equalityParts.copyTo(equalities, 0);
    residualParts.copyTo(residuals, 0);
  }

  @Override
  public void abort() {
    source.abort();
  }

  @Override
  public void close() {
    source.close();
  }

  private static final class WithRemains extends FileObjective implements Remains.Source {
    private final Remains.Source leaver;

    WithRemains(Plan plan, Tape.Machine machine, Objective source, Remains.Source leaver) {
      super(plan, machine, source);
      this.leaver = leaver;
    }

    @Override
    public @Nullable Remains takeRemains() {
      return leaver.takeRemains();
    }
  }
}
