package dev.psokit.problems.internal.classical;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Rotations;
import dev.psokit.problems.internal.suite.Benchmark;
import dev.psokit.problems.internal.suite.BuiltIn;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A classical formula in a box, perhaps rotated, and perhaps with its optimum moved. */
final class ClassicalPlugin extends BuiltIn {
  private final Form form;
  private final @Nullable Placement placement;

  /** The kind of matrix with which a source turns a function. */
  enum Rotation {
    NONE,
    DENSE,
    SPARSE
  }

  /** A function as its source prints it. */
  record Form(
      ClassicalFormula formula,
      Rotation rotation,
      double lower,
      double upper,
      double threshold,
      int defaultDimension) {}

  ClassicalPlugin(String name, Form form) {
    this(name, form, null);
  }

  private ClassicalPlugin(String name, Form form, @Nullable Placement placement) {
    super(name);
    this.form = form;
    this.placement = placement;
  }

  boolean isAsPrinted() {
    return placement == null;
  }

  ProblemPlugin placed(Placement where) {
    return new ClassicalPlugin(name() + where.suffix(), form, where);
  }

  private boolean isRotated() {
    return form.rotation() != Rotation.NONE || placement == Placement.RANDOM_ROTATED;
  }

  private boolean isSparse() {
    return form.rotation() == Rotation.SPARSE;
  }

  private Matrix rotation(int dimension, int instance) {
    return isSparse() ? Rotations.sparse(dimension, instance) : Rotations.of(dimension, instance);
  }

  /** The sparse rotations were dense in revision 1. */
  @Override
  public int revision() {
    return isSparse() ? 2 : 1;
  }

  @Override
  public String summary() {
    String turned = isSparse() ? ", sparsely rotated" : ", rotated";
    String changes = (isRotated() ? turned : "") + (isAsPrinted() ? "" : ", shifted");
    return inBox(form.formula().title() + changes, form.lower(), form.upper());
  }

  @Override
  public int defaultDimension() {
    return form.defaultDimension();
  }

  @Override
  public void checkDimension(int dimension) {
    checkRange(dimension, form.formula().leastDimension(), isRotated());
  }

  @Override
  public boolean hasInstances() {
    return isRotated() || (placement != null && placement != Placement.CENTER);
  }

  @Override
  public Optional<ProblemPlugin> shifted() {
    return Optional.of(isAsPrinted() ? placed(Placement.RANDOM) : this);
  }

  @Override
  protected ArrayProblem make(int dimension, int instance) {
    ClassicalFormula formula = form.formula();
    Landscape landscape = formula.landscape(dimension);
    double[] point = DoubleArrays.filled(dimension, formula.optimum());
    if (placement != null) {
      RandomStream random = Rotations.stream(formula.name(), dimension, instance);
      point = placement.point(dimension, form.lower(), form.upper(), random);
      landscape =
          isRotated()
              ? landscape.moved(point, rotation(dimension, instance), formula.optimum())
              : formula.movedTo(point);
    } else if (isRotated()) {
      Matrix rotation = rotation(dimension, instance);
      double pivot = formula.pivot();
      landscape =
          pivot == 0
              ? landscape.after(dimension, rotation)
              : landscape.moved(DoubleArrays.filled(dimension, pivot), rotation, pivot);
      double[] offset =
          rotation.transposed().times(DoubleArrays.filled(dimension, formula.optimum() - pivot));
      point = DoubleArrays.of(dimension, j -> pivot + offset[j]);
    }
    Benchmark.Minimum minimum = new Benchmark.Minimum(0, point, form.threshold());
    String data =
        (isSparse() ? "sparse rotation, " : "") + (hasInstances() ? "instance " + instance : "");
    return new Benchmark(name(), form.lower(), form.upper(), landscape, minimum, data);
  }
}
