package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.core.problem.Objective;
import dev.psokit.files.internal.formula.Formula;
import dev.psokit.files.internal.formula.Node;
import dev.psokit.files.internal.formula.Tape;
import dev.psokit.files.internal.program.Answer;
import dev.psokit.files.internal.program.Command;
import dev.psokit.files.internal.program.Program;
import dev.psokit.files.internal.program.Slots;
import dev.psokit.files.internal.program.Template;
import dev.psokit.files.internal.program.Workspace;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the keys of an objective that is a program. */
final class ProgramKeys {
  private static final List<String> FOLDERS = List.of("private", "shared");
  private static final String SHARED_FOLDER =
      "the program runs several times at once in one folder, so the results are wrong if it writes a file there;"
          + " add 'folder: private' beside 'command', or 'folder: shared' if it writes none";
  private static final String SHARED_RESULT =
      "several runs of the program write one result file, so their results are mixed up; put"
          + " 'folder: private' beside 'command'";

  private final YamlMap keys;
  private final Path folder;
  private final Vocabulary vocabulary;
  private final List<Formula> derived = new ArrayList<>();
  private final Slots slots;
  private final Command command;
  private final List<Path> copies;
  private final List<Path> templatePaths;
  private final List<Template> templates;
  private final Optional<String> folderKind;
  private final Optional<YamlMap> result;
  private final Optional<Path> resultFile;

  private ProgramKeys(YamlValue value, Path folder, DeclaredVariables declared, Vocabulary words) {
    this.keys =
        value.map(
            KeyHints.OF_A_PROGRAM,
            "command",
            "constraints",
            "timeout",
            "folder",
            "copy",
            "templates",
            "result");
    this.folder = folder;
    this.vocabulary = words;
    slots = new Slots(declared.variables(), new LinkedHashSet<>(words.givenNames()), this::derive);
    declared.entries().stream()
        .filter(Declaration::isList)
        .forEach(list -> slots.addList(list.name(), list.elements().size()));
    YamlValue line = keys.get("command");
    command =
        line.check(
            () ->
                new Command(line.items().stream().map(ProgramKeys::word).toList(), folder, slots));
    copies = paths("copy");
    templatePaths = paths("templates");
    templates =
        templatePaths.stream()
            .map(path -> keys.get("templates").check(() -> new Template(folder, path, slots)))
            .toList();
    folderKind =
        keys.find("folder").map(key -> key.as(text -> Names.find("folder", text, FOLDERS, s -> s)));
    result = keys.find("result").map(key -> key.map("file", "after"));
    resultFile = result.flatMap(map -> map.find("file")).map(Places::inside);
  }

  static Source read(YamlValue value, Path folder, DeclaredVariables declared, Vocabulary words) {
    return value.check(() -> new ProgramKeys(value, folder, declared, words).source(declared));
  }

  private Source source(DeclaredVariables declared) {
    int constraints = keys.find("constraints").map(n -> n.whole(0, Limits.DIMENSION)).orElse(0);
    Duration timeout =
        keys.find("timeout")
            .map(t -> t.as(text -> Durations.parse("the value", text)))
            .orElse(null);
    String label = result.flatMap(map -> map.find("after")).map(YamlValue::text).orElse(null);
    Answer answer = new Answer(1 + constraints, resultFile.orElse(null), label);
    Program program = new Program(command, isPrivate() ? workspace() : null, answer, timeout);
    if (program.readsPoint()) {
      checkOneWordEach(declared);
    }
    List<Node> nodes = derived.stream().map(Formula::value).toList();
    int size = slots.size();
    return new Source(
        nodes,
        machine -> objective(program, machine, nodes, size),
        true,
        constraints,
        "command " + command + " with " + constraints + " constraints" + answer + additions(),
        Stream.concat(
                command.files().stream(),
                Stream.concat(copies.stream(), templatePaths.stream()).map(folder::resolve))
            .distinct()
            .toList(),
        caveat());
  }

  private static Objective objective(
      Program program, Tape.Machine machine, List<Node> nodes, int size) {
    Outputs outputs = new Outputs(machine, nodes);
    double[] values = new double[size];
    return program.newObjective(
        point -> {
          System.arraycopy(point, 0, values, 0, point.length);
          outputs.copyTo(values, point.length);
          return values;
        });
  }

  private Slots.Derived derive(String name) {
    Formula formula = Formula.named(name, vocabulary.scope());
    derived.add(formula);
    return new Slots.Derived(formula.value().size(), !formula.value().isConstant());
  }

  private List<Path> paths(String key) {
    return keys.items(key).stream().map(item -> Places.existing(item, folder)).distinct().toList();
  }

  private boolean isPrivate() {
    boolean needed = !copies.isEmpty() || !templates.isEmpty();
    if (needed && folderKind.equals(Optional.of("shared"))) {
      throw keys.get("folder").refusal("copies and templates need 'folder: private'; write that");
    }
    return needed || folderKind.equals(Optional.of("private"));
  }

  /** The files that the arguments name are copied unasked, as the program would miss them. */
  private Workspace workspace() {
    Stream<Path> named =
        command.argumentFiles().stream()
            .map(folder::relativize)
            .filter(path -> !resultFile.equals(Optional.of(path)));
    return new Workspace(folder, Stream.concat(copies.stream(), named).toList(), templates);
  }

  private Optional<String> caveat() {
    if (isPrivate()) {
      return Optional.empty();
    }
    return resultFile.isPresent()
        ? Optional.of(SHARED_RESULT)
        : folderKind.isPresent() ? Optional.empty() : Optional.of(SHARED_FOLDER);
  }

  /** Copies are left out, as the program is: a user may mend them and go on with a journal. */
  private String additions() {
    return (isPrivate() ? " private" : "")
        + templates.stream().map(template -> " template " + template).collect(Collectors.joining())
        + derived.stream()
            .map(value -> " value " + value.definition())
            .collect(Collectors.joining());
  }

  private void checkOneWordEach(DeclaredVariables declared) {
    for (Declaration entry : declared.entries()) {
      for (String name : entry.elements().get(0).names()) {
        if (name.chars().anyMatch(Character::isSpaceChar)) {
          throw keys.get("command")
              .refusal(
                  "the value '%s' has a space, so it cannot go in a line of values; rename it, or"
                          .formatted(name)
                      + " pass the variables as {name}");
        }
      }
    }
  }

  /** YAML reads a placeholder without quotes as a mapping with one key and no value. */
  private static String word(YamlValue item) {
    if (item.isMap() && item.entries().size() == 1 && item.entries().get(0).isEmpty()) {
      return "{" + item.entries().get(0).key() + "}";
    }
    return item.verbatim();
  }
}
