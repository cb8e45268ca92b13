package dev.psokit.experiments.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.StopReason;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.examples.Drifter;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.store.internal.RunRecord;
import dev.psokit.experiments.store.internal.RunResult;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class ShipmentTest {
  @TempDir Path scratch;

  /** Has another revision once it has travelled, as a plug-in would beside another jar. */
  private static final class Traveller implements AlgorithmPlugin, ProblemPlugin, Serializable {
    private static final long serialVersionUID = 1L;
    private transient int atHome = 1;

    @Override
    public String name() {
      return "traveller";
    }

    @Override
    public String summary() {
      return "";
    }

    @Override
    public Optional<String> caveat() {
      return Optional.empty();
    }

    @Override
    public int revision() {
      return 1 + atHome;
    }

    @Override
    public void search(Search search, Settings settings) {
      search.evaluate(new double[2]);
    }

    @Override
    public DoubleProblem create(int dimension, int instance) {
      return Problems.create("sphere", dimension, instance);
    }
  }

  private RunResult sent(AlgorithmPlugin algorithm, ProblemPlugin problem) {
    Contender contender = new Contender("a", algorithm, Map.of(), Budget.evaluations(9000));
    byte[] packed = Shipment.pack(List.of(contender), List.of(new SizedProblem(problem, 2)), false);
    Shipment.Ticket ticket = new Shipment.Ticket(new RunId("a", problem.name(), 2, 1, 1, 7), 1);
    Cluster.Maker executor = SerializationUtils.deserialize(packed);
    return RunFiles.decode(executor.make(ticket, scratch)).orElseThrow();
  }

  @Test
  void anExecutorMakesTheRunThatItIsAskedFor() {
    assertThat(sent(Algorithms.named("pso"), Problems.named("sphere")))
        .isInstanceOfSatisfying(
            RunRecord.class, run -> assertThat(run.stopReason()).isEqualTo(StopReason.TARGET));
  }

  @Test
  void anExecutorWithAnotherRevisionFailsItsRuns() {
    assertThat(
            List.of(
                sent(new Traveller(), Problems.named("sphere")),
                sent(Algorithms.named("pso"), new Traveller())))
        .allMatch(
            result -> result.toString().contains("revision 2 on the driver and 1 on the executor"));
  }

  @Test
  void anExecutorWithOtherCodeFailsItsRuns() {
    assertThat(sent(new Drifter(0), new Drifter(0))).isInstanceOf(RunRecord.class);
    assertThat(
            List.of(
                sent(new Drifter(1), Problems.named("sphere")),
                sent(Algorithms.named("pso"), new Drifter(1))))
        .allMatch(result -> result.toString().contains("other code on the executor"));
  }
}
