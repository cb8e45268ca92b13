package dev.psokit.core.swarm;

import dev.psokit.core.plugin.Parameter;

/** The declarations that most swarms share, so that one idea has one name and one range. */
public final class SwarmParameters {
  private SwarmParameters() {}

  /** The parameter {@code inertia}, for a constant w. */
  public static Parameter<Double> inertia(double defaultValue) {
    return Parameter.real("inertia", defaultValue, 0, 2, "Inertia weight, w");
  }

  /** The parameter {@code inertia-start}. */
  public static Parameter<Double> inertiaStart(double defaultValue) {
    return Parameter.real("inertia-start", defaultValue, 0, 2, "Inertia weight w at the start");
  }

  /** The parameter {@code inertia-end}. */
  public static Parameter<Double> inertiaEnd(double defaultValue) {
    return Parameter.real("inertia-end", defaultValue, 0, 2, "Inertia weight w at the end");
  }

  /** The parameter {@code c1}. */
  public static Parameter<Double> c1(double defaultValue) {
    return Parameter.real("c1", defaultValue, 0, 10, "Pull towards the personal best");
  }

  /** The parameter {@code c2}. */
  public static Parameter<Double> c2(double defaultValue) {
    return Parameter.real("c2", defaultValue, 0, 10, "Pull towards the leader");
  }

  /** The parameter {@code velocity-limit}. */
  public static Parameter<Double> velocityLimit(double defaultValue) {
    return Parameter.real(
        "velocity-limit", defaultValue, 0, 1, "Largest speed, as a share of each side of the box");
  }
}
