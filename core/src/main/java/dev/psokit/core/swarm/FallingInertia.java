package dev.psokit.core.swarm;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;

/**
 * An inertia weight that changes linearly over a run.
 *
 * @param start w at the start
 * @param end w at the end
 */
public record FallingInertia(double start, double end) {
  /** The parameter {@code inertia-start}, at the customary 0.9. */
  public static final Parameter<Double> START = SwarmParameters.inertiaStart(0.9);

  /** The parameter {@code inertia-end}, at the customary 0.4. */
  public static final Parameter<Double> END = SwarmParameters.inertiaEnd(0.4);

  /** The inertia of an algorithm or a part that declares {@link #START} and {@link #END}. */
  public static FallingInertia of(Settings settings) {
    return new FallingInertia(settings.get(START), settings.get(END));
  }

  /** The weight at a progress from 0 to 1. */
  public double at(double progress) {
    return start - (start - end) * progress;
  }
}
