package dev.psokit.experiments.reproduce.internal;

import dev.psokit.core.internal.Names;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyBuilder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** A paper whose tables can be run again: first its studies, then the comparison. */
public final class Paper {
  /** The name that stands for every paper. */
  public static final String ALL = "all";

  private final Protocol protocol;

  Paper(Protocol protocol) {
    this.protocol = protocol;
  }

  /** What {@link #named} accepts. */
  public static List<String> names() {
    return Stream.concat(Protocol.PAPERS.stream(), Stream.of(ALL)).toList();
  }

  /** The paper of this name, or all of them. */
  public static List<Paper> named(String name) {
    String found = Names.find("paper", name, names(), Function.identity());
    List<String> papers = found.equals(ALL) ? Protocol.PAPERS : List.of(found);
    return papers.stream().map(Protocol::of).map(Paper::new).toList();
  }

  public String name() {
    return protocol.algorithm();
  }

  /** The paper's own number of runs. */
  public int runs() {
    return protocol.runs();
  }

  /** The studies behind its tables and figures, by the name of the folder that each must run in. */
  public Map<String, Study> studies(int runs) {
    Map<String, Study> studies = new LinkedHashMap<>();
    for (Protocol.Part part : protocol.parts()) {
      StudyBuilder study = Study.builder().runs(runs).budget(part.budget());
      protocol.columnsOr(part.columns()).forEach(column -> study.algorithm(entry(column)));
      protocol
          .functionsOr(part.functions())
          .forEach(each -> study.problems(protocol.problem(each)));
      study.dimensions(part.dimensions().stream().mapToInt(Integer::intValue).toArray());
      studies.put(part.folder(), study.build());
    }
    return studies;
  }

  private AlgorithmEntry entry(String label) {
    Protocol.Column column = Objects.requireNonNull(protocol.columns().get(label));
    AlgorithmEntry entry = AlgorithmEntry.of(column.algorithm()).label(label);
    for (Map.Entry<String, String> setting : column.set().entrySet()) {
      entry = entry.set(setting.getKey(), setting.getValue());
    }
    return column.budget() == null ? entry : entry.budget(column.budget());
  }

  /** Sets the printed values beside all the runs in the studies' folders, which lie in this one. */
  public PaperResult compare(Path folder) {
    return new PaperResult(protocol, PrintedValue.of(name()), new StoredParts(protocol, folder));
  }
}
