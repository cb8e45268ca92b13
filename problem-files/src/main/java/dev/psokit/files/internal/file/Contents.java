package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Names;
import dev.psokit.core.problem.Goal;
import dev.psokit.files.internal.formula.Formula;
import dev.psokit.files.internal.formula.Node;
import dev.psokit.files.internal.formula.Rule;
import dev.psokit.files.internal.formula.Tape;
import dev.psokit.files.internal.yaml.YamlFile;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** All that a problem file says, read and checked. */
final class Contents {
  /** Version 2 only adds forms, so a file of version 1 is read by the same rules. */
  private static final int VERSION = 2;

  private static final String[] KEYS = {
    "name",
    "variables",
    "minimize",
    "maximize",
    "fit",
    "constraints",
    "require",
    "constants",
    "let",
    "data",
    "tolerance",
    "noisy",
    "optimum"
  };

  final String name;
  final DeclaredVariables declared;
  final Vocabulary vocabulary;
  final Goal goal;
  final Optional<Fitting> fitting;
  final Source source;
  final Rules constraints;
  final Rules required;
  final FileObjective.Plan plan;
  final Tape requirements;
  final boolean noisy;
  final OptionalDouble optimum;

  Contents(Path file, Path folder) {
    YamlMap keys = YamlFile.read(file, VERSION, KeyHints.OF_A_FILE, KEYS);
    name = keys.find("name").map(Contents::name).orElseGet(() -> stem(file));
    declared = DeclaredVariables.read(keys.get("variables"));
    keys.atMostOne("minimize", "maximize", "fit");
    goal = keys.find("maximize").isPresent() ? Goal.MAXIMIZE : Goal.MINIMIZE;
    YamlValue objective =
        keys.find(Names.of(goal))
            .or(() -> keys.find("fit"))
            .orElseThrow(
                () -> keys.refusal("there is no objective; add 'minimize', 'maximize' or 'fit'"));
    Vocabulary words = new Vocabulary(keys, declared, folder);
    vocabulary = words;
    fitting = keys.find("fit").map(fit -> Fitting.read(fit, words));
    source =
        fitting.isPresent()
            ? Source.of(fitting.get().equation().squares())
            : objective.isMap()
                ? ProgramKeys.read(objective, folder, declared, words)
                : Source.of(
                    objective.check(() -> Formula.read(Vocabulary.text(objective), words.scope())));
    constraints =
        Rules.read(
            keys.items("constraints"),
            source.constraints(),
            text -> Rule.constraint(text, words.scope()));
    required =
        Rules.read(
            keys.items("require"), constraints.end(), text -> Rule.condition(text, words.scope()));
    plan = objective.check(this::plan);
    requirements = new Tape(required.excesses());
    noisy = keys.find("noisy").map(YamlValue::flag).orElse(false);
    optimum = keys.find("optimum").stream().mapToDouble(YamlValue::real).findFirst();
  }

  private FileObjective.Plan plan() {
    List<Node> residuals = fitting.stream().map(fit -> fit.equation().residuals()).toList();
    return new FileObjective.Plan(source, constraints, required, residuals);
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
}
