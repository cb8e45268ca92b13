package dev.psokit.files.internal.file;

import dev.psokit.core.InvalidInputException;
import dev.psokit.files.internal.formula.Formula;
import dev.psokit.files.internal.formula.Node;
import dev.psokit.files.internal.formula.Rule;
import dev.psokit.files.internal.formula.Scope;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A file's objective, constraints and requirements, as one scope gives them. Thread-safe. */
final class Model {
  final Optional<Fitting> fitting;
  final Source source;
  final Rules constraints;
  final Rules required;
  final FileObjective.Plan plan;

  /**
   * Reads the formulas.
   *
   * @param answer the objective, if it is a program's answer and no formula
   */
  Model(
      YamlMap keys,
      YamlValue objective,
      Optional<Source> answer,
      Vocabulary words,
      Supplier<Scope> scope) {
    fitting = keys.find("fit").map(fit -> Fitting.read(fit, words, scope.get()));
    source =
        answer.orElseGet(
            () ->
                Source.of(
                    fitting
                        .map(Fitting::squares)
                        .orElseGet(
                            () ->
                                objective.check(
                                    () -> Formula.read(Vocabulary.text(objective), scope.get())))));
    constraints =
        Rules.read(
            keys.items("constraints"),
            source.constraints(),
            text -> Rule.constraint(text, scope.get()));
    required =
        Rules.read(
            keys.items("require"), constraints.end(), text -> requirement(text, scope.get()));
    plan = objective.check(this::plan);
  }

  private FileObjective.Plan plan() {
    return new FileObjective.Plan(source, constraints, required, residuals());
  }

  private static Rule requirement(String text, Scope scope) {
    Rule rule = Rule.condition(text, scope);
    if (rule.constraints().stream().anyMatch(one -> one.excess().usesOutputs())) {
      throw new InvalidInputException(
          "a requirement is checked before the program runs, so it cannot use an output; move it to 'constraints'");
    }
    return rule;
  }

  private List<Node> residuals() {
    return fitting.map(Fitting::residuals).orElse(List.of());
  }

  int numberOfResiduals() {
    return residuals().stream().mapToInt(Node::size).sum();
  }
}
