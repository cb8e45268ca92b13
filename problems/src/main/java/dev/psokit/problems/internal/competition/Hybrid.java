package dev.psokit.problems.internal.competition;

import dev.psokit.problems.internal.function.AffineMap;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The shuffled {@code M (x - o)}, cut into groups that each go to a basic function. */
record Hybrid(List<Base> bases, List<Integer> tenths) implements Recipe {
  /** The groups' functions, and each group's tenths of the variables. */
  static Hybrid of(List<Base> bases, Integer... tenths) {
    return new Hybrid(bases, List.of(tenths));
  }

  @Override
  public String title() {
    return "Hybrid of " + bases.stream().map(base -> base.title).collect(Collectors.joining(", "));
  }

  /** The shuffle, the scales and the offsets are all folded into one map. */
  @Override
  public Landscape landscape(SuiteData data, int component) {
    int dimension = data.dimension();
    int[] sizes = tenths.stream().mapToInt(share -> share * dimension / 10).toArray();
    double[] shift = data.shift(component);
    int[] sources = new int[dimension];
    double[] scales = new double[dimension];
    double[] offsets = new double[dimension];
    int row = 0;
    for (int group = 0; group < sizes.length; group++) {
      Base base = bases.get(group);
      for (int i = 0; i < sizes[group]; i++, row++) {
        // In the organisers' program these two index from the start of the whole vector.
        sources[row] = base == Base.SCHAFFER_F7 ? i : row;
        scales[row] = base == Base.LUNACEK ? Lunacek.factor(shift[i]) : base.scale;
        offsets[row] = base.offset;
      }
    }
    Matrix shuffled = data.shuffledMatrix(component, sizes);
    Matrix matrix = Matrix.of(dimension, (i, j) -> scales[i] * shuffled.at(sources[i], j));
    Landscape[] functions = new Landscape[sizes.length];
    Arrays.setAll(functions, group -> bases.get(group).landscape(sizes[group]));
    return sum(functions, sizes).after(dimension, new AffineMap(shift, matrix, offsets));
  }

  private static Landscape sum(Landscape[] functions, int[] sizes) {
    return () -> {
      Kernel[] kernels = new Kernel[sizes.length];
      double[][] groups = new double[sizes.length][];
      Arrays.setAll(kernels, group -> functions[group].newKernel());
      Arrays.setAll(groups, group -> new double[sizes[group]]);
      return y -> {
        double sum = 0;
        int start = 0;
        for (int k = 0; k < groups.length; k++) {
          System.arraycopy(y, start, groups[k], 0, groups[k].length);
          start += groups[k].length;
          sum += kernels[k].at(groups[k]);
        }
        return sum;
      };
    };
  }
}
