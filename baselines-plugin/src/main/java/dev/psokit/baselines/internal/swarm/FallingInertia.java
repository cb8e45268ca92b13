package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.SwarmParameters;

/** An inertia that changes linearly over a run. */
record FallingInertia(double start, double end) {
  static final Parameter<Double> START = SwarmParameters.inertiaStart(0.9);

  static FallingInertia of(Settings settings, Parameter<Double> end) {
    return new FallingInertia(settings.get(START), settings.get(end));
  }

  double at(double progress) {
    return start + (end - start) * progress;
  }
}
