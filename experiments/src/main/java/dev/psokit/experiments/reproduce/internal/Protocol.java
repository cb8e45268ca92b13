package dev.psokit.experiments.reproduce.internal;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.psokit.experiments.Budget;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/**
 * How one paper ran its experiments: a file of {@code protocols/}. Columns and functions go by the
 * names that they have among the printed values.
 *
 * @param algorithm the name of the paper, of its plug-in and of its own column
 * @param functions the problem behind each function, in the paper's order
 * @param same the columns that repeat another under a second name, and so are not run again
 * @param quoted the columns whose algorithm has no definition to build from
 * @param medianCounts whether successful mutations are a median rather than a mean
 */
public record Protocol(
    String algorithm,
    String title,
    int runs,
    Headline headline,
    Map<String, String> functions,
    Map<String, Column> columns,
    Map<String, String> same,
    List<String> quoted,
    boolean medianCounts,
    List<Part> parts,
    List<Table> tables,
    @Nullable Figure figure,
    List<String> notes,
    List<Remark> remarks) {

  /** The papers that have a protocol. */
  static final List<String> PAPERS = List.of("eopso", "dmpsorh", "cbmpso", "eipso", "dmpso-perl");

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .withConfigOverride(List.class, type -> type.setSetterInfo(emptyIfAbsent()))
          .withConfigOverride(Map.class, type -> type.setSetterInfo(emptyIfAbsent()))
          .build();

  /** The paper's main claim: these cells of its own column. */
  public record Headline(Statistic statistic, List<Integer> tables, String words) {
    boolean covers(PrintedValue printed, String ownColumn) {
      return printed.column().equals(ownColumn)
          && printed.statistic() == statistic
          && tables.contains(printed.table());
    }
  }

  /** A plug-in with its settings, and its budget if that is not the part's. */
  public record Column(String algorithm, Map<String, String> set, @Nullable Budget budget) {}

  /** One study. With no columns or no functions listed, it has them all. */
  public record Part(
      String folder,
      List<Integer> dimensions,
      Budget budget,
      List<String> columns,
      List<String> functions) {}

  /** A printed table, which shows the end of the runs unless it names an iteration. */
  public record Table(int number, String caption, @Nullable Long iteration) {}

  /** Convergence curves that the paper shows. With no functions listed, it has them all. */
  public record Figure(
      String caption, int dimension, List<String> columns, List<String> functions) {}

  static Protocol of(String paper) {
    try (InputStream in = resource("protocols/" + paper + ".yaml")) {
      Object tree = new Yaml(new SafeConstructor(new LoaderOptions())).load(in);
      return MAPPER.convertValue(tree, Protocol.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputStream resource(String name) {
    return Objects.requireNonNull(Protocol.class.getResourceAsStream(name), name);
  }

  private static JsonSetter.Value emptyIfAbsent() {
    return JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
  }

  List<String> columnsOr(List<String> listed) {
    return listed.isEmpty() ? List.copyOf(columns.keySet()) : listed;
  }

  List<String> functionsOr(List<String> listed) {
    return listed.isEmpty() ? List.copyOf(functions.keySet()) : listed;
  }

  String problem(String function) {
    return Objects.requireNonNull(functions.get(function), function);
  }

  /** A function with its number in the paper, such as "f6 rastrigin". */
  String numbered(String function) {
    String number = "f" + (functionsOr(List.of()).indexOf(function) + 1);
    String problem = problem(function);
    return number + " " + function + (problem.endsWith(number) ? "" : ", run as " + problem);
  }

  Table table(int number) {
    return tables.stream().filter(table -> table.number() == number).findFirst().orElseThrow();
  }
}
