package dev.psokit.experiments.store.internal;

/** How a run ended. */
public sealed interface RunResult permits RunRecord, FailureRecord {}
