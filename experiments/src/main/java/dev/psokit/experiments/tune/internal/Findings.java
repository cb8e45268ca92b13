package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.study.StudyResult;
import dev.psokit.experiments.tune.TuningResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** All that a finished tuning found. */
public record Findings(
    Path folder,
    FinalTest design,
    IteratedRace.Outcome outcome,
    StudyResult test,
    List<TestedProblem> comparisons,
    TuningVerdict judgement,
    List<String> warnings)
    implements TuningResult {
  static final String STUDY_FILE = "tuned.yaml";

  @Override
  public Map<String, String> parameters() {
    return Collections.unmodifiableMap(outcome.winner().given());
  }

  @Override
  public boolean improved() {
    return judgement.improved();
  }

  @Override
  public String summary() {
    List<String> lines = new ArrayList<>(List.of(judgement.headline() + "."));
    lines.addAll(judgement.evidence());
    ParameterSpace space = design.plan().space();
    Map<String, String> defaults = space.settings(space.fixed()).asText();
    Map<String, String> changed = new LinkedHashMap<>(parameters());
    changed.entrySet().removeAll(defaults.entrySet());
    int width = changed.keySet().stream().mapToInt(String::length).max().orElse(0);
    if (!changed.isEmpty()) {
      lines.add("");
    }
    changed.forEach(
        (name, value) -> {
          String before = defaults.containsKey(name) ? " (was " + defaults.get(name) + ")" : "";
          lines.add("  " + StringUtils.rightPad(name, width) + "  " + value + before);
        });
    if (!warnings.isEmpty()) {
      lines.add("");
    }
    warnings.forEach(warning -> lines.add("Note: " + warning));
    return String.join("\n", lines) + "\n";
  }

  @Override
  public Path studyFile() {
    return folder.resolve(STUDY_FILE);
  }

  @Override
  public Path page() {
    return folder.resolve("tuning.html");
  }
}
