package dev.psokit.files.internal.file;

import dev.psokit.core.problem.Equality;
import dev.psokit.files.internal.formula.Scope;
import dev.psokit.files.internal.table.DataTable;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a problem file gives a name to: variables, constants, data columns and formulas. */
final class Vocabulary {
  private static final Pattern POWER_OF_E =
      Pattern.compile("(?<![\\p{L}\\d_])e\\s*+(?:\\^|\\*\\*)");

  private final YamlMap keys;
  private final DeclaredVariables declared;
  private final List<YamlValue> constants;
  private final List<YamlValue> lets;
  private final double tolerance;
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final List<String> headings = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private int[] lines = {};
  private String hint = "";
  private @Nullable Scope scope;

  Vocabulary(YamlMap keys, DeclaredVariables declared, Path folder) {
    this.keys = keys;
    this.declared = declared;
    this.constants = keys.find("constants").map(YamlValue::namedEntries).orElse(List.of());
    this.lets = keys.find("let").map(YamlValue::namedEntries).orElse(List.of());
    this.tolerance = keys.find("tolerance").map(YamlValue::real).orElse(Equality.DEFAULT_TOLERANCE);
    if (tolerance < 0) {
      throw keys.get("tolerance").refusal("the value must not be negative; write 1e-6, say");
    }
    keys.find("data").ifPresent(data -> data.verify(() -> readData(data, folder)));
    if (!constants.isEmpty() || !lets.isEmpty()) {
      scope = scopeWith(columns);
    }
  }

  /** Reads the columns that the formulas name, so that the others may hold anything. */
  private void readData(YamlValue data, Path folder) {
    if (data.isMap() || data.isList()) {
      throw data.refusal("name one CSV file; lists of numbers go under 'constants'");
    }
    Set<String> taken = new HashSet<>(givenNames());
    declared.entries().forEach(entry -> taken.add(entry.name()));
    Set<String> wanted = new LinkedHashSet<>();
    formulas().forEach(formula -> wanted.addAll(formula.as(Scope::namesIn)));
    wanted.removeAll(taken);
    List.of("and", "or", "not").forEach(wanted::remove);
    if (wanted.isEmpty()) {
      throw data.refusal(
          "no formula uses a column; remove 'data', or name the columns apart from the variables");
    }
    Path file = Places.file(data, folder);
    DataTable table =
        DataTable.read(
            file,
            wanted.stream().filter(name -> !Scope.isBuiltIn(name)).toList(),
            wanted.stream().filter(Scope::isBuiltIn).toList());
    hint = "; the data's headings are " + table.headings();
    for (String heading : table.names()) {
      if (taken.contains(heading)) {
        throw data.refusal(
            "%s, line %s: the column %s has a name that this file gives too; rename one"
                .formatted(file, table.headerLine(), heading));
      }
    }
    if (table.has("e") && formulas().anyMatch(text -> POWER_OF_E.matcher(text.text()).find())) {
      throw data.refusal(
          "e^... may mean the column e or Euler's number; write exp(...), or rename the column");
    }
    wanted.stream().filter(table::has).forEach(name -> columns.put(name, table.numbers(name)));
    headings.addAll(table.names());
    files.add(file);
    lines = IntStream.range(0, table.rows()).map(table::line).toArray();
  }

  private Stream<YamlValue> formulas() {
    return Stream.concat(
            Stream.of("fit", "minimize", "maximize", "constraints", "require")
                .flatMap(key -> keys.items(key).stream()),
            lets.stream())
        .filter(value -> !value.isMap() && !value.isList());
  }

  /** The names of the constants and the named formulas. */
  List<String> givenNames() {
    return Stream.concat(constants.stream(), lets.stream()).map(YamlValue::key).toList();
  }

  /** Made at first need, as a file without formulas may give its variables any names. */
  Scope scope() {
    if (scope == null) {
      scope = scopeWith(columns);
    }
    return scope;
  }

  /** A new scope with other data. */
  Scope scopeWith(Map<String, double[]> data) {
    Scope made = new Scope(tolerance);
    for (Declaration entry : declared.entries()) {
      keys.get("variables")
          .verify(() -> made.addVariable(entry.name(), entry.elements(), entry.isList()));
    }
    constants.forEach(constant -> constant.verify(() -> addConstant(made, constant)));
    data.forEach((name, values) -> made.addList(name, values, true));
    made.suggest(headings, hint);
    lets.forEach(let -> let.verify(() -> made.addFormula(let.key(), text(let))));
    return made;
  }

  /** A formula's text; YAML takes one that begins with a bracket for a list. */
  static String text(YamlValue formula) {
    if (formula.isList()) {
      throw formula.refusal(
          "expected one formula, not a list; join several by +, or put numbers under 'constants'");
    }
    return formula.text();
  }

  private static void addConstant(Scope scope, YamlValue constant) {
    if (!constant.isList()) {
      if (constant.text().matches(".*(?:[*/^(]|pi).*")) {
        throw constant.refusal("a constant is a number or a list; put a formula under 'let'");
      }
      scope.addConstant(constant.key(), constant.real());
      return;
    }
    List<YamlValue> items = constant.numberItems();
    if (items.isEmpty() || items.get(0).isList()) {
      throw constant.refusal("a list needs numbers; give each row of a matrix a name of its own");
    }
    scope.addList(constant.key(), items.stream().mapToDouble(YamlValue::real).toArray(), false);
  }

  /** The columns that formulas use. They must not be changed. */
  Map<String, double[]> columns() {
    return columns;
  }

  /** How a message names one of so many rows, from 0. */
  String row(int row, int rows) {
    return rows == lines.length ? files.get(0) + ", line " + lines[row] : "element " + (row + 1);
  }

  /** The data file, if there is one. */
  List<Path> files() {
    return files;
  }
}
