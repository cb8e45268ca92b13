package dev.psokit.experiments.report;

import static dev.psokit.experiments.report.Scripts.line;
import static dev.psokit.experiments.report.Scripts.on;
import static dev.psokit.experiments.report.Scripts.report;
import static dev.psokit.experiments.report.Scripts.visiting;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.study.StudyBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  @TempDir Path folder;

  @Test
  void iohFilesListTheImprovementsAndCloseEachRun() throws IOException {
    report(on(1).runs(2).algorithm(visiting("a", Scripts.INFEASIBLE, 40.5, 50, 0.25, 13)), folder);
    assertThat(only(folder, "_DIM1.dat"))
        .hasContent("evaluations raw_y\n2 40.5\n4 0.25\n5 0.25\n".repeat(2));
    assertThat(json(only(folder, "_p1.json").toString()).at("/scenarios/0/runs/1"))
        .hasToString("{\"instance\":2,\"evals\":5,\"best\":{\"evals\":4,\"y\":0.25,\"x\":[0.25]}}");
  }

  @Test
  void aBbobFunctionHasOneIohIndexForAllDimensions() throws IOException {
    report(Scripts.study().algorithms("pso").problems("bbob-f4").dimensions(2, 3), folder);
    JsonNode index = json("iohprofiler/pso/IOHprofiler_f4_BuecheRastrigin.json");
    assertThat(index.get("version").asText()).isEqualTo("0.3.22");
    assertThat(index.get("suite").asText()).isEqualTo("BBOB");
    assertThat(index.get("scenarios")).hasSize(2);
    for (JsonNode scenario : index.get("scenarios")) {
      List<String> lines =
          Files.readAllLines(folder.resolve("iohprofiler/pso/" + scenario.get("path").asText()));
      assertThat(lines).filteredOn("evaluations raw_y"::equals).hasSize(10);
      assertThat(lines.get(1)).startsWith("1 ");
      assertThat(scenario.get("runs")).hasSize(10);
    }
  }

  @Test
  void aMaximizedProblemIsNegatedForIohAndBecomesADistanceForJMetal() throws IOException {
    StudyBuilder study = Scripts.study().runs(1).problem(line("own", Goal.MAXIMIZE, null));
    report(study.algorithm(visiting("a", 3, 7)).algorithm(visiting("b", 2)), folder);
    Path index = only(folder, "_ownNegated.json");
    assertThat(json(index.toString()).get("maximization").asBoolean(true)).isFalse();
    assertThat(only(folder, "_DIM1.dat")).hasContent("evaluations raw_y\n1 -3\n2 -7\n");
    assertThat(folder.resolve("jmetal/data/b/ownD1/Error")).hasContent("5.0");
    assertThat(Files.readString(folder.resolve("jmetal/latex/FriedmanTestError.tex")))
        .contains("a&1.0", "b&2.0");
  }

  @Test
  void jMetalGetsNoProblemWithAnUnusableRun() throws IOException {
    report(on(1).algorithm(visiting("a", 1)).algorithm(visiting("b", Scripts.NAN)), folder);
    assertThat(folder.resolve("jmetal/latex")).isEmptyDirectory();
    assertThat(Files.readString(folder.resolve("jmetal/README.txt"))).contains("Left out", "p1");
  }

  @Test
  @Tag("slow")
  void jMetalsTablesCompileAndItsScriptsRunInR() throws Exception {
    StudyBuilder study = on(2).algorithm(visiting("PSO-w 2", 1));
    report(study.algorithm(visiting(Scripts.AWKWARD_LABEL, 2)), folder);
    for (String file : List.of("jmetal.tex", "FriedmanTestError.tex")) {
      Programs.run(folder.resolve("jmetal/latex"), "pdflatex", "-halt-on-error", file);
    }
    Path scripts = folder.resolve("jmetal/R");
    Programs.run(scripts, "Rscript", "Error.Boxplot.R");
    Programs.run(scripts, "Rscript", "Error.Wilcoxon.R");
    assertThat(scripts.resolve("Error.Boxplot.ps")).isNotEmptyFile();
    assertThat(Files.readString(scripts.resolve("Error.Wilcoxon.tex")))
        .contains("\\blacktriangle")
        .doesNotContain("\\triangledown", "Nebro");
  }

  @Test
  void aRunWithoutAResultIsLeftOutOfIohAndCounted() throws IOException {
    report(
        on(1).runs(3).algorithm(Scripts.inTurn("a", Scripts.INFEASIBLE, 4, Scripts.NAN)), folder);

    assertThat(only(folder, "_DIM1.dat")).hasContent("evaluations raw_y\n1 4\n");
    assertThat(json(only(folder, ".json").toString()).at("/scenarios/0/runs")).hasSize(1);
    assertThat(folder.resolve("iohprofiler/README.md")).content().contains("a on p1, D = 1: 2");
    assertThat(folder.resolve("report.html")).content().contains("success rates will be too high");
  }

  @Test
  void aProblemHasItsOwnIohNumberInEveryStudyAndOldFilesGo(@TempDir Path other) throws IOException {
    Path old =
        Files.createDirectories(other.resolve("iohprofiler/a")).resolve("IOHprofiler_f101_p2.json");
    report(on(2).algorithm(visiting("a", 1)), folder);
    Scripts.study()
        .problem(line("p2"))
        .algorithm(visiting("a", 1))
        .build()
        .run(other.resolve("study"));
    Files.writeString(old, "{}");
    Files.move(other.resolve("iohprofiler"), other.resolve("study/iohprofiler"));
    Report.of(other.resolve("study")).write();

    int second = json(only(folder, "_p2.json").toString()).get("function_id").asInt();
    assertThat(json(only(other.resolve("study"), ".json").toString()).get("function_id").asInt())
        .isEqualTo(second);
    assertThat(json(only(folder, "_p1.json").toString()).get("function_id").asInt())
        .isNotEqualTo(second);
  }

  /** The one file of algorithm a's export whose name ends so. */
  private static Path only(Path study, String end) throws IOException {
    try (Stream<Path> files = Files.walk(study.resolve("iohprofiler/a"))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(end)).toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }
  }

  private JsonNode json(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(file).toFile());
  }
}
