package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.files.internal.program.Output;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.util.List;
import java.util.stream.Stream;

/** Reads the {@code outputs} of a file's {@code program}. */
final class OutputKeys {
  private static final int MOST_OUTPUTS = 1000;

  /** A line is held in memory with room for each of its numbers. */
  private static final int MOST_ON_A_LINE = 100_000;

  private OutputKeys() {}

  static List<Output> read(YamlValue outputs) {
    if (!outputs.isMap()) {
      throw outputs.refusal("say where each output stands, as in 'mass: {after: \"Mass =\"}'");
    }
    List<YamlValue> entries = outputs.namedEntries();
    outputs.verify(() -> Limits.check("the number of outputs", entries.size(), 1, MOST_OUTPUTS));
    return entries.stream().map(OutputKeys::output).toList();
  }

  private static Output output(YamlValue entry) {
    if (!entry.isMap()) {
      throw entry.refusal(
          "write {after: \"label\"}, {json: field} or {column: heading}, with 'file: name' unless it is printed");
    }
    YamlMap keys = entry.map(KeyHints.OF_AN_OUTPUT, "file", "after", "json", "column", "size");
    keys.atMostOne("after", "json", "column");
    Output.Kind kind =
        Stream.of(Output.Kind.values())
            .filter(one -> keys.find(Names.of(one)).isPresent())
            .findFirst()
            .orElse(Output.Kind.AFTER);
    int most = kind == Output.Kind.AFTER ? MOST_ON_A_LINE : Output.LONGEST_LIST;
    return new Output(
        entry.key(),
        keys.find("file").map(Places::inside).orElse(null),
        kind,
        keys.find(Names.of(kind)).map(key -> key(kind, key)).orElse(null),
        keys.find("size").map(size -> size.whole(1, most)).orElse(0));
  }

  private static String key(Output.Kind kind, YamlValue key) {
    if (kind == Output.Kind.COLUMN && Character.isDigit(key.text().charAt(0))) {
      throw key.refusal(
          "a column is found by its heading, which begins with a letter; let the program write a line of headings");
    }
    // JSONPath and jq begin a path with $. and with a dot.
    return kind == Output.Kind.JSON ? key.text().replaceFirst("^\\$?\\.(?=.)", "") : key.text();
  }
}
