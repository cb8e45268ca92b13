package dev.psokit.auto.internal.model;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Structure;
import dev.psokit.core.plugin.Structure.Kind;
import dev.psokit.numerics.internal.model.Domain;
import java.util.ArrayList;
import java.util.List;

/**
 * A run's box in the model's coordinates. A range becomes [0, 1], or for a wide variable a window
 * of it does. Each of three or more names has a coordinate of its own, which is 1 if that name is
 * chosen and otherwise 0. Fixed variables have none.
 */
final class ModelSpace implements Domain {
  /** A wide variable's window reaches so far from z = 0, which is six times its start's size. */
  private static final double REACH = 2.5;

  private static final int NO_NAME = -1;

  /**
   * One of the model's coordinates.
   *
   * @param origin the position in the box that is 0, or else that of the name
   * @param name the index of the name that it stands for, if any
   */
  private record Coordinate(int variable, double origin, double unit, int name) {}

  private final Box box;
  private final Structure structure;
  private final List<Coordinate> coordinates = new ArrayList<>();

  ModelSpace(Box box, Structure structure) {
    this.box = box;
    this.structure = structure;
    for (int j = 0; j < box.dimension(); j++) {
      if (hasNames(structure, j)) {
        for (int name = 0; name < structure.levels(j); name++) {
          coordinates.add(new Coordinate(j, structure.move(j, box.lower(j), name), 1, name));
        }
      } else if (structure.kind(j) == Kind.WIDE) {
        double origin = Math.max(box.lower(j), -REACH);
        coordinates.add(new Coordinate(j, origin, Math.min(box.upper(j), REACH) - origin, NO_NAME));
      } else if (box.width(j) > 0) {
        coordinates.add(new Coordinate(j, box.lower(j), box.width(j), NO_NAME));
      }
    }
  }

  /** How many coordinates a variable that is not fixed gets. */
  static long coordinatesOf(Structure structure, int variable) {
    return hasNames(structure, variable) ? structure.levels(variable) : 1;
  }

  private static boolean hasNames(Structure structure, int variable) {
    return structure.kind(variable) == Kind.UNORDERED && structure.levels(variable) > 2;
  }

  @Override
  public int dimension() {
    return coordinates.size();
  }

  @Override
  public double lower(int coordinate) {
    Coordinate c = coordinates.get(coordinate);
    return c.name == NO_NAME ? (box.lower(c.variable) - c.origin) / c.unit : 0;
  }

  @Override
  public double upper(int coordinate) {
    Coordinate c = coordinates.get(coordinate);
    return c.name == NO_NAME ? (box.upper(c.variable) - c.origin) / c.unit : 1;
  }

  @Override
  public double step(int coordinate, double value) {
    Coordinate c = coordinates.get(coordinate);
    if (c.name != NO_NAME) {
      return 1;
    }
    if (isReal(c.variable)) {
      return 0;
    }
    double position = c.origin + value * c.unit;
    double up = structure.move(c.variable, position, 1) - position;
    return Math.max(up, position - structure.move(c.variable, position, -1)) / c.unit;
  }

  /** A real coordinate changes only if a field of fixed width rounds it. */
  @Override
  public double[] round(double[] point) {
    double[] position = toBox(point);
    double[] rounded = fromBox(position);
    for (int i = 0; i < point.length; i++) {
      int j = coordinates.get(i).variable;
      if (isReal(j) && structure.move(j, position[j], 0) == position[j]) {
        rounded[i] = point[i];
      }
    }
    return rounded;
  }

  private boolean isReal(int variable) {
    return structure.levels(variable) == Long.MAX_VALUE;
  }

  double[] fromBox(double[] position) {
    double[] point = new double[dimension()];
    for (int i = 0; i < point.length; i++) {
      Coordinate c = coordinates.get(i);
      double offset = structure.move(c.variable, position[c.variable], 0) - c.origin;
      point[i] = c.name == NO_NAME ? offset / c.unit : offset == 0 ? 1 : 0;
    }
    return point;
  }

  /** A point of the box. Of a variable's names, it has the one with the largest coordinate. */
  double[] toBox(double[] point) {
    double[] position = new double[box.dimension()];
    double largest = 0;
    for (int i = 0; i < point.length; i++) {
      Coordinate c = coordinates.get(i);
      if (c.name == NO_NAME) {
        position[c.variable] =
            point[i] <= lower(i)
                ? box.lower(c.variable)
                : point[i] >= upper(i) ? box.upper(c.variable) : c.origin + point[i] * c.unit;
      } else if (c.name == 0 || point[i] > largest) {
        largest = point[i];
        position[c.variable] = c.origin;
      }
    }
    box.clamp(position);
    return position;
  }
}
