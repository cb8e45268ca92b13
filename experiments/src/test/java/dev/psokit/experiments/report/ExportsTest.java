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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  @TempDir Path folder;

  @Test
  void iohFilesListTheImprovementsAndCloseEachRun() throws IOException {
    report(on(1).runs(2).algorithm(visiting("a", Scripts.INFEASIBLE, 40.5, 50, 0.25, 13)), folder);
    assertThat(folder.resolve("iohprofiler/a/data_f101_p1/IOHprofiler_f101_DIM1.dat"))
        .hasContent("evaluations raw_y\n2 40.5\n4 0.25\n5 0.25\n".repeat(2));
    assertThat(json("iohprofiler/a/IOHprofiler_f101_p1.json").at("/scenarios/0/runs/1"))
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
  void aMaximizedProblemKeepsItsSignForIohAndBecomesADistanceForJMetal() throws IOException {
    StudyBuilder study = Scripts.study().runs(1).problem(line("own", Goal.MAXIMIZE, null));
    report(study.algorithm(visiting("a", 3, 7)).algorithm(visiting("b", 2)), folder);
    assertThat(json("iohprofiler/a/IOHprofiler_f101_own.json").get("maximization").asBoolean())
        .isTrue();
    assertThat(folder.resolve("iohprofiler/a/data_f101_own/IOHprofiler_f101_DIM1.dat"))
        .hasContent("evaluations raw_y\n1 3\n2 7\n");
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

  private JsonNode json(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(file).toFile());
  }
}
