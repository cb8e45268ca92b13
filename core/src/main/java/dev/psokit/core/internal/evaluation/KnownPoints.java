package dev.psokit.core.internal.evaluation;

import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.plugin.Box;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results that a run was given, best first. A point is recognised even if an algorithm's way to
 * it, through a logarithm or a unit cube and back, has changed its last bits. Immutable.
 */
public final class KnownPoints {
  /** So coarse that rounding all but never moves a point into the next cell. */
  private static final double CELLS = 0x1p30;

  /** More than such a way loses, and less than the shortest step of a local method. */
  private static final double ULPS = 16;

  private final SearchSpace space;
  private final List<Evaluation> bestFirst;
  private final Map<PointKey, List<Evaluation>> byCell;

  public KnownPoints(SearchSpace space, List<Evaluation> known) {
    this.space = space;
    this.bestFirst =
        known.stream().sorted(Comparator.comparingDouble(Evaluation::fitness)).toList();
    this.byCell =
        bestFirst.stream().collect(Collectors.groupingBy(one -> cell(position(one.point()))));
  }

  public List<Evaluation> bestFirst() {
    return bestFirst;
  }

  /** The best result at this point, which is in the problem's units. */
  public @Nullable Evaluation find(double[] point) {
    if (bestFirst.isEmpty()) {
      return null;
    }
    double[] position = position(point);
    return byCell.getOrDefault(cell(position), List.of()).stream()
        .filter(one -> same(position, position(one.point())))
        .findFirst()
        .orElse(null);
  }

  /**
   * Text that differs whenever the results do, in whatever order they came; empty if there are
   * none.
   */
  public String digest() {
    String all =
        bestFirst.stream()
            .map(
                one ->
                    Stream.of(
                            one.point(),
                            new double[] {one.value()},
                            one.constraints(),
                            one.residuals())
                        .flatMapToDouble(Arrays::stream)
                        .mapToObj(Double::toHexString)
                        .collect(Collectors.joining(" ")))
            .sorted()
            .collect(Collectors.joining("\n"));
    return all.isEmpty() ? "" : Digest.of(all, Long.BYTES);
  }

  private double[] position(double[] point) {
    double[] position = new double[point.length];
    space.toBox(point, position);
    return position;
  }

  private PointKey cell(double[] position) {
    Box box = space.box();
    double[] cell = new double[position.length];
    Arrays.setAll(cell, j -> Math.rint(CELLS * (position[j] - box.lower(j)) / box.width(j)));
    return new PointKey(cell);
  }

  private boolean same(double[] first, double[] second) {
    Box box = space.box();
    return IntStream.range(0, first.length)
        .allMatch(
            j ->
                Math.abs(first[j] - second[j])
                    <= ULPS * Math.ulp(Math.abs(box.lower(j)) + Math.abs(box.upper(j))));
  }
}
