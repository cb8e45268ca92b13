package dev.psokit.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.psokit.core.TracePoint;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.imports.CsvImport;
import dev.psokit.experiments.store.internal.Json;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample is of format 3. Every later release must open it: never rewrite it. */
class ThirdFormatTest {
  private static final Path SAMPLE = Path.of("src/test/resources/study-format-3");

  @TempDir Path files;

  @Test
  void theSampleOpensWithItsCodeAndItsImportedCurve() {
    StudyFolder folder = StudyFolder.open(SAMPLE);
    List<StoredRun> runs = new ArrayList<>();
    folder.forEachRun(runs::add);

    assertThat(ManifestFile.read(SAMPLE).problems().get(0).code().digest()).hasSize(32);
    assertThat(runs).extracting(StoredRun::algorithm).containsExactly("Mine", "pso");
    assertThat(runs.get(0).trace()).hasSize(14).endsWith(new TracePoint(100_000, 0, 501, 0));
    assertThat(folder.damage()).isEmpty();
  }

  /** A public method named isX or getX on a stored record would become a key. */
  @Test
  void theKeysThatAreWrittenAreThoseOfTheSample() throws IOException {
    Path study = files.resolve("study");
    Study.builder()
        .algorithms("pso")
        .problems("sphere")
        .runs(1)
        .budget(Budget.evaluations(50))
        .build()
        .run(study);
    CsvImport.add(Files.writeString(files.resolve("Mine_5_10.txt"), "1\n".repeat(14)), study);

    for (String name : List.of("study.json", "RUN0.json", "IMPORTED.json")) {
      assertThat(keys(study, name)).as(name).isEqualTo(keys(SAMPLE, name)).contains("/format");
    }
  }

  private static Set<String> keys(Path folder, String name) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      Path file = all.filter(path -> path.endsWith(name)).findFirst().orElseThrow();
      Set<String> keys = new TreeSet<>();
      collect(Json.MAPPER.readTree(file.toFile()), "", keys);
      return keys;
    }
  }

  private static void collect(JsonNode node, String path, Set<String> keys) {
    keys.add(path);
    if (node.isArray()) {
      node.forEach(item -> collect(item, path, keys));
    } else if (!path.matches(".*/(parameters|definition|counters)")) {
      node.properties()
          .forEach(member -> collect(member.getValue(), path + "/" + member.getKey(), keys));
    }
  }
}
