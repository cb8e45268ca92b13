package dev.psokit.problems.internal.competition;

import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Sphere;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A composition: a weighted mean of functions, each of which prevails around its own shift. */
record Blend(List<Part> parts) implements Recipe {
  private static final double WEIGHT_AT_THE_SHIFT = 1e99;

  /** A component with its width sigma, its factor lambda and its offset beta. */
  record Part(Recipe recipe, double width, double factor, double offset) {}

  private record Placed(
      Landscape function, Landscape distance, double decay, double factor, double offset)
      implements Serializable {}

  static Blend of(Part... parts) {
    return new Blend(List.of(parts));
  }

  static Part part(Base base, double width, double factor, double offset) {
    return new Part(Simple.rotated(base), width, factor, offset);
  }

  @Override
  public String title() {
    boolean hybrids = parts.get(0).recipe() instanceof Hybrid;
    return "Composition of " + parts.size() + (hybrids ? " hybrids" : " functions");
  }

  @Override
  public int components() {
    return parts.size();
  }

  @Override
  public Landscape landscape(SuiteData data, int component) {
    Placed[] placed = new Placed[parts.size()];
    for (int c = 0; c < placed.length; c++) {
      Part part = parts.get(c);
      placed[c] =
          new Placed(
              part.recipe().landscape(data, c),
              Sphere.around(data.shift(c)),
              -1 / (2 * data.dimension() * part.width() * part.width()),
              part.factor(),
              part.offset());
    }
    return () -> new Mean(placed);
  }

  /** The weight at the squared distance d is {@code exp(-d / (2 D sigma^2)) / sqrt(d)}. */
  private static final class Mean implements Kernel {
    private final Placed[] parts;
    private final Kernel[] functions;
    private final Kernel[] distances;
    private final double[] weights;

    Mean(Placed[] parts) {
      this.parts = parts;
      functions = new Kernel[parts.length];
      distances = new Kernel[parts.length];
      weights = new double[parts.length];
      Arrays.setAll(functions, c -> parts[c].function().newKernel());
      Arrays.setAll(distances, c -> parts[c].distance().newKernel());
    }

    @Override
    public double at(double[] x) {
      double total = 0;
      for (int c = 0; c < weights.length; c++) {
        double d = distances[c].at(x);
        weights[c] = d == 0 ? WEIGHT_AT_THE_SHIFT : Math.exp(parts[c].decay() * d) / Math.sqrt(d);
        total += weights[c];
      }
      double mean = 0;
      for (int c = 0; c < weights.length; c++) {
        double share = total == 0 ? 1.0 / weights.length : weights[c] / total;
        mean += share * (parts[c].factor() * functions[c].at(x) + parts[c].offset());
      }
      return mean;
    }
  }
}
