package dev.psokit.files.internal.file;

import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.formula.Formula;
import dev.psokit.files.internal.formula.Node;
import dev.psokit.files.internal.formula.Tape;
import java.util.List;
import java.util.function.Function;

/**
 * Where a problem file's objective comes from: a formula, or a program's answer.
 *
 * @param nodes what it needs of the file's formulas
 * @param objectives makes it for a machine, which runs at each point before the objective does
 * @param constraints how many constraint values come with the objective
 * @param definition text that differs whenever the function does
 */
record Source(
    List<Node> nodes,
    Function<Tape.Machine, Objective> objectives,
    boolean isProgram,
    int constraints,
    String definition) {
  static Source of(Formula formula) {
    return new Source(
        List.of(formula.value()),
        machine -> {
          double[] value = machine.result(formula.value());
          return (point, constraints) -> value[0];
        },
        false,
        0,
        formula.definition());
  }
}
