package dev.psokit.auto.internal.wide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.auto.internal.Runs;
import dev.psokit.auto.internal.wide.Proposer.Proposal;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyDeTest {
  private final List<Double> errors = new ArrayList<>();

  private double raisedBowl(double[] x) {
    double error = Arrays.stream(x).map(v -> (v - 0.9) * (v - 0.9)).sum();
    errors.add(error);
    return 1 + error;
  }

  private static void evolve(Search search, int width) {
    SteadyDe evolution = new SteadyDe(search.box(), width, 1);
    Queue<Proposal> inFlight = new ArrayDeque<>();
    Response[] response = {search.structure().newResponse()};
    while (true) {
      while (inFlight.size() < width) {
        inFlight.add(evolution.propose());
      }
      Proposal oldest = inFlight.remove();
      search.evaluateAll(new double[][] {oldest.point}, 1, response);
      oldest.taker.accept(response[0]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 100})
  void itConvergesThoughItsResultsComeLateAndThenStartsAfresh(int width) {
    Runs.make(Runs.inCube(3, this::raisedBowl), 15_000, search -> evolve(search, width));

    int converged = errors.indexOf(errors.stream().filter(e -> e < 1e-8).findFirst().orElseThrow());
    assertThat(Collections.max(errors.subList(converged, errors.size()))).isGreaterThan(0.1);
  }
}
