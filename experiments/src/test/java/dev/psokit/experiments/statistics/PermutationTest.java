package dev.psokit.experiments.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each test against a plain count over every permutation of small tables with ties. */
class PermutationTest {
  private final SplittableRandom random = new SplittableRandom(13);

  /** Few different values, so that ties are the rule. */
  private double[] tied(int size, int from, int kinds) {
    return random.ints(size, from, from + kinds).asDoubleStream().toArray();
  }

  private static double[] ranks(double[] values) {
    return Arrays.stream(values)
        .map(
            own ->
                0.5
                    + Arrays.stream(values)
                        .map(other -> other < own ? 1 : other == own ? 0.5 : 0)
                        .sum())
        .toArray();
  }

  private static double sumOf(double[] ranks, int subset) {
    return IntStream.range(0, ranks.length).mapToDouble(i -> (subset >> i & 1) * ranks[i]).sum();
  }

  private static double shareAsFar(IntStream subsets, double[] ranks, double mean, int seen) {
    double distance = Math.abs(sumOf(ranks, seen) - mean);
    return subsets
        .map(subset -> Math.abs(sumOf(ranks, subset) - mean) >= distance ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void theRankSumTestIsExact() {
    for (int trial = 0; trial < 60; trial++) {
      double[] first = tied(random.nextInt(1, 7), 0, 3);
      double[] second = tied(random.nextInt(1, 7), trial % 3, 1 + trial % 5);
      double[] ranks = ranks(ArrayUtils.addAll(first, second));
      IntStream subsets =
          IntStream.range(0, 1 << ranks.length)
              .filter(set -> Integer.bitCount(set) == first.length);
      double exact =
          shareAsFar(
              subsets, ranks, first.length * (ranks.length + 1) / 2.0, (1 << first.length) - 1);

      assertThat(Significance.rankSum(first, second)).isCloseTo(exact, within(1e-12));
    }
  }

  /** The chance is that of all the ones falling into one sample. */
  @ParameterizedTest
  @CsvSource({"20, 2", "25, 4", "51, 5", "500, 4"})
  void aFewMissesAmongManyZerosAreNotSignificant(int runs, int misses) {
    double[] nearly = new double[runs];
    Arrays.fill(nearly, 0, misses, 1);
    double exact = 2;
    for (int i = 0; i < misses; i++) {
      exact *= (runs - i) / (2.0 * runs - i);
    }
    assertThat(Significance.rankSum(new double[runs], nearly))
        .isCloseTo(exact, within(1e-9))
        .isGreaterThan(0.05);
  }

  @Test
  void theSignedRankTestIsExact() {
    for (int trial = 0; trial < 60; trial++) {
      double[] differences = tied(random.nextInt(11), -1 - trial % 2, 5);
      double[] signed = Arrays.stream(differences).filter(value -> value != 0).toArray();
      double[] ranks = ranks(Arrays.stream(signed).map(Math::abs).toArray());
      int seen = IntStream.range(0, signed.length).map(i -> signed[i] > 0 ? 1 << i : 0).sum();
      double exact =
          shareAsFar(
              IntStream.range(0, 1 << signed.length), ranks, Arrays.stream(ranks).sum() / 2, seen);

      assertThat(Significance.signedRank(differences)).isCloseTo(exact, within(1e-12));
    }
  }

  /** The expected value is R's wilcox.test(c(-(1:30), 31:60), exact = FALSE). */
  @Test
  void theSignedRankTestOfManyPairsIsTheNormalApproximation() {
    double[] differences =
        IntStream.rangeClosed(1, 60).mapToDouble(i -> i <= 30 ? -i : i).toArray();
    assertThat(Significance.signedRank(differences)).isCloseTo(0.0009361627761, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"2, 7", "3, 2", "3, 4", "3, 5", "4, 3", "5, 2"})
  void friedmansTestIsExactAndNemenyisNeverBelowIt(int algorithms, int problems) {
    for (int trial = 0; trial < 12; trial++) {
      double[][] table = new double[problems][];
      for (int p = 0; p < problems; p++) {
        table[p] = tied(algorithms, 0, 2 + trial);
        table[p][0] -= trial % 3;
      }
      assertMatchesTheCount(table);
    }
  }

  @Test
  void theSignTestCountsBothTailsWhicheverAlgorithmIsFirst() {
    for (int problems = 1; problems <= 10; problems++) {
      for (int wins = 0; wins <= problems; wins++) {
        double[][] table = new double[problems][];
        Arrays.fill(table, new double[] {1, 0});
        Arrays.fill(table, 0, wins, new double[] {0, 1});
        assertMatchesTheCount(table);
      }
    }
  }

  @Test
  void theCriticalDifferenceWidensWhereNemenyisIsTooNarrow() {
    double[][] table = {{1, 2, 3}, {1, 2, 3}, {1, 2, 3}, {1, 3, 2}};
    Friedman test = Friedman.of(table);
    assertMatchesTheCount(table);
    double gap = test.meanRanks()[2] - test.meanRanks()[0];
    assertThat(test.postHocP(0, 2)).isGreaterThan(0.04);
    assertThat(test.criticalDifference(0.04)).isGreaterThan(gap).isCloseTo(gap, within(1e-9));
  }

  private static void assertMatchesTheCount(double[][] table) {
    Friedman test = Friedman.of(table);
    List<double[]> all = List.of(new double[table[0].length]);
    double[] seen = all.get(0);
    for (double[] row : table) {
      List<double[]> orders = orders(ranks(row));
      all = all.stream().flatMap(sums -> orders.stream().map(order -> plus(sums, order))).toList();
      seen = plus(seen, ranks(row));
    }
    assertThat(test.p())
        .isCloseTo(share(all, PermutationTest::squares, squares(seen)), within(1e-12));
    int last = seen.length - 1;
    double exact = share(all, PermutationTest::range, Math.abs(seen[0] - seen[last]));
    assertThat(last == 1 ? test.p() : test.postHocP(0, last)).isGreaterThan(exact - 1e-12);
  }

  private static double share(
      List<double[]> all, ToDoubleFunction<double[]> statistic, double least) {
    return all.stream().filter(sums -> statistic.applyAsDouble(sums) >= least).count()
        / (double) all.size();
  }

  private static double squares(double[] sums) {
    return Arrays.stream(sums).map(sum -> sum * sum).sum();
  }

  private static double range(double[] sums) {
    return Arrays.stream(sums).max().orElseThrow() - Arrays.stream(sums).min().orElseThrow();
  }

  private static double[] plus(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] + other[i]).toArray();
  }

  private static List<double[]> orders(double[] values) {
    return values.length == 1
        ? List.of(values)
        : IntStream.range(0, values.length)
            .boxed()
            .flatMap(
                i ->
                    orders(ArrayUtils.remove(values, i)).stream()
                        .map(rest -> ArrayUtils.add(rest, values[i])))
            .toList();
  }
}
