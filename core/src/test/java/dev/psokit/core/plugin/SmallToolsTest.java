package dev.psokit.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.CocoTargets;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.internal.Seeds;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The small things that plug-ins and stored results rest on. */
class SmallToolsTest {
  /** SplitMix64 written out from its definition, as an outside oracle. */
  private static long split(long seed) {
    long z = seed + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Test
  void seedsAreMixedAsStoredResultsNeed() {
    assertThat(Seeds.mix(5, 7)).isEqualTo(split(split(5) ^ 7));
    assertThat(Seeds.mix(5, "a")).isEqualTo(Seeds.mix(Seeds.mix(5, 1), 'a'));
    assertThat(LongStream.generate(Seeds::draw).limit(5).distinct().count()).isGreaterThan(1);
  }

  @Test
  void theTargetsFallFromAHundredByFifthsOfAPowerOfTen() {
    assertThat(IntStream.of(0, 5, CocoTargets.COUNT - 1).mapToDouble(CocoTargets::at).toArray())
        .containsExactly(new double[] {100, 10, 1e-8}, within(1e-20));
  }

  /** The bound nearest to 0 is a lower one in the first box, and an upper one in the second. */
  @Test
  void aBoxAroundTheOriginClampsEachCoordinateByItsOwnBounds() {
    double[] low = {0.5, -1.5, -1.5, Double.NaN};
    double[] high = {-0.5, 1.5, 1.5, 9};
    new Box(new double[] {-2, -1, -2, -2}, new double[] {2, 2, 2, 2}).clamp(low);
    new Box(new double[] {-2, -2, -2, -2}, new double[] {2, 1, 2, 2}).clamp(high);

    assertThat(low).containsExactly(0.5, -1, -1.5, -2);
    assertThat(high).containsExactly(-0.5, 1, 1.5, 2);
  }

  @Test
  void aBoxHoldsItsBoundsAndRedrawsOnlyWhatIsOutside() {
    Box box = new Box(new double[] {1, 1, 1}, new double[] {2, 2, 2});
    double[] point = {1, 7, 2};
    box.redrawOutside(point, RandomStream.seeded(1));
    assertThat(point).containsExactly(1, 1 + RandomStream.seeded(1).nextDouble(), 2);
    assertThat(List.of(box.lower(0), box.upper(0))).containsExactly(1.0, 2.0);
  }

  @Test
  void aStreamDrawsEveryValueButTheExcludedOneAndNormalNumbers() {
    RandomStream random = RandomStream.seeded(1);
    assertThat(IntStream.range(0, 200).map(i -> random.nextIntExcept(4, 1)).distinct())
        .containsExactlyInAnyOrder(0, 2, 3);
    assertThat(
            DoubleStream.generate(random::nextGaussian)
                .limit(5000)
                .map(z -> z * z)
                .average()
                .orElseThrow())
        .isCloseTo(1, within(0.1));
    assertThat(random.nextLong()).isNotEqualTo(random.nextLong());
  }

  @Test
  void countersNumbersAndReasonsReadAsExpected() {
    Counter counter = new Counter();
    counter.increment();
    assertThat(counter.count()).isEqualTo(1);
    assertThat(List.of(Numbers.plain(1e-5), Numbers.text(1e15), StopReason.EXHAUSTED.toString()))
        .containsExactly("0.00001", "1e15", "exhausted");
  }
}
