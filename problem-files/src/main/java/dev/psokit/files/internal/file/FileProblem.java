package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.files.internal.formula.Formula;
import dev.psokit.files.internal.formula.FormulaParser;
import dev.psokit.files.internal.yaml.YamlFile;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The problem that a file describes. A program's constraints come before those of formulas. */
@SuppressWarnings("serial") // Another JVM reads the file again.
public final class FileProblem extends ArrayProblem {
  private final Goal goal;
  private final Source source;
  private final List<Formula> constraints;
  private final List<Double> start;
  private final OptionalDouble optimum;

  private FileProblem(
      String name,
      DeclaredVariables declared,
      Goal goal,
      Source source,
      List<Formula> constraints,
      OptionalDouble optimum) {
    super(name, declared.variables(), source.constraints() + constraints.size());
    this.goal = goal;
    this.source = source;
    this.constraints = constraints;
    this.start = declared.start();
    this.optimum = optimum;
  }

  /** Reads a file, whose programs will run in the given folder. */
  public static FileProblem read(Path file, Path folder) {
    YamlMap keys =
        YamlFile.read(file, "name", "variables", "minimize", "maximize", "constraints", "optimum");
    YamlValue list = keys.get("variables");
    DeclaredVariables declared = DeclaredVariables.read(list);
    Supplier<FormulaParser> parser =
        () -> list.check(() -> new FormulaParser(declared.variables()));

    keys.atMostOne("minimize", "maximize");
    Goal goal = keys.find("maximize").isPresent() ? Goal.MAXIMIZE : Goal.MINIMIZE;
    YamlValue objective =
        keys.find(Names.of(goal))
            .orElseThrow(() -> keys.refusal("there is no objective; add 'minimize' or 'maximize'"));
    Source source =
        objective.isMap()
            ? Source.ofProgram(objective, folder, declared.variables())
            : Source.of(objective.as(parser.get()::formula));

    List<YamlValue> inequalities = keys.items("constraints");
    return new FileProblem(
        keys.find("name").map(FileProblem::name).orElseGet(() -> stem(file)),
        declared,
        goal,
        source,
        inequalities.isEmpty() ? List.of() : constraints(inequalities, parser.get()),
        keys.find("optimum").stream().mapToDouble(YamlValue::real).findFirst());
  }

  private static List<Formula> constraints(List<YamlValue> items, FormulaParser parser) {
    return items.stream().flatMap(item -> item.as(parser::constraints).stream()).toList();
  }

  private static String name(YamlValue name) {
    if (name.text().chars().anyMatch(Character::isISOControl)) {
      throw name.refusal("a name must be one line of text; shorten it");
    }
    return name.text();
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The files beside the problem file that its command names. */
  public List<Path> files() {
    return source.files();
  }

  @Override
  public Goal goal() {
    return goal;
  }

  @Override
  public OptionalDouble optimum() {
    return optimum;
  }

  @Override
  public List<double[]> startingPoints() {
    return start.isEmpty()
        ? List.of()
        : List.of(start.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public String definition() {
    return Names.of(goal)
        + " "
        + source.definition()
        + constraints.stream().map(g -> "; " + g + "<=0").collect(Collectors.joining())
        + variables().stream().map(FileProblem::definition).collect(Collectors.joining());
  }

  private static String definition(Variable variable) {
    return "; "
        + variable.name()
        + (variable.isInteger() ? " integer" : "")
        + (variable.isLogScaled() ? " log" : "")
        + " from "
        + Numbers.text(variable.lower())
        + " to "
        + Numbers.text(variable.upper());
  }

  @Override
  public Objective newObjective() {
    Objective objective = source.objectives().get();
    List<ToDoubleFunction<double[]>> formulas =
        constraints.stream().map(Formula::newFunction).toList();
    return new Objective() {
      @Override
      public double value(double[] point, double[] values) {
        for (int i = 0; i < formulas.size(); i++) {
          values[source.constraints() + i] = formulas.get(i).applyAsDouble(point);
        }
        return objective.value(point, values);
      }

      @Override
      public void abort() {
        objective.abort();
      }

      @Override
      public void close() {
        objective.close();
      }
    };
  }
}
