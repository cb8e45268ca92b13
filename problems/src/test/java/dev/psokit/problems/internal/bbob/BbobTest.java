package dev.psokit.problems.internal.bbob;

import static dev.psokit.problems.ReferenceValues.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.problems.Problems;
import dev.psokit.problems.ReferenceValues;
import dev.psokit.problems.ReferenceValues.Row;
import dev.psokit.problems.internal.suite.Benchmark;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class BbobTest {
  @Test
  void matchesTheSampleOfCocosValues() throws IOException {
    assertMatches(ReferenceValues.rows(ReferenceValues.resource("bbob-sample.csv")), 96);
  }

  @Test
  void matchesAllOfCocosValues() throws IOException {
    String text = Files.readString(ReferenceValues.shared("vectors/bbob.csv"));
    assertMatches(ReferenceValues.rows(text), 1440);
  }

  private static void assertMatches(List<Row> rows, int count) {
    assertThat(rows).hasSize(count);
    for (int i = 0; i < count; i++) {
      Row row = rows.get(i);
      Benchmark problem =
          (Benchmark) Problems.create("bbob-f" + row.keys()[0], row.keys()[2], row.keys()[1]);
      assertClose(problem.definition(), problem.value(row.point()), row.value(), 1e-9);
      if (i % 4 == 3) {
        assertThat(problem.optimalPoint()).containsExactly(row.point(), within(1e-9));
        assertClose(problem.definition(), problem.optimum().orElseThrow(), row.value(), 1e-12);
      }
    }
  }

  @Test
  void drawsCocosRandomNumbers() {
    assertThat(CocoRandom.uniform(3, 1))
        .containsExactly(0.41599935685098144, 0.09196489075755929, 0.7564104859514211);
    assertThat(CocoRandom.normal(3, 10001))
        .containsExactly(
            new double[] {-0.0644318081636207, 0.7322815400802268, -1.2573661994921457},
            within(1e-15));
  }

  @Test
  void oscillatesAsThePlainFormulaDoesAtEveryScale() {
    for (double size = 1e-25; size < 1e25; size *= 1.07) {
      double h = Math.log(size) / 0.1;
      double above = Math.pow(Math.exp(h + 0.49 * (Math.sin(h) + Math.sin(0.79 * h))), 0.1);
      double below = Math.pow(Math.exp(h + 0.49 * (Math.sin(0.55 * h) + Math.sin(0.31 * h))), 0.1);
      assertThat(Oscillation.of(size) / above).isCloseTo(1, within(1e-13));
      assertThat(Oscillation.of(-size) / below).isCloseTo(-1, within(1e-13));
    }
    assertThat(Oscillation.of(0)).isZero();
  }

  @Test
  void katsuuraStaysFiniteWhereItsProductWouldOverflow() {
    assertThat(Problems.create("bbob-f23", 300, 1).value(new double[300])).isFinite();
  }
}
