package dev.psokit.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.psokit.experiments.Budget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The sample was written by release 0.2.0. Every later release must open it: never rewrite it. */
class SecondFormatTest {
  @Test
  void theSampleOpensWithItsRevisionsCheckpointsNamesAndImports() {
    StudyFolder folder = StudyFolder.open(Path.of("src/test/resources/study-format-2"));
    List<StoredRun> runs = new ArrayList<>();
    folder.forEachRun(runs::add);

    assertThat(folder.budget()).isEqualTo(Budget.evaluationsByDimension(Map.of(1, 200L, 10, 40L)));
    assertThat(folder.stopAtError()).hasValue(1e-8);
    assertThat(folder.algorithms())
        .extracting(each -> each.label() + " " + each.revision() + " " + each.imported())
        .containsExactly("cma-es 2 false", "ga 1 true");
    assertThat(runs).hasSize(3);
    assertThat(runs.get(1).checkpoints()).hasSize(14).endsWith(runs.get(1).error().orElseThrow());
    assertThat(runs.get(0).bestNames()).containsExactly(entry("wood", "pine"));
    assertThat(runs.get(0).standardError()).isPresent();
    assertThat(runs.get(2).error()).hasValue(2.5);
    assertThat(folder.damage()).isEmpty();
  }
}
