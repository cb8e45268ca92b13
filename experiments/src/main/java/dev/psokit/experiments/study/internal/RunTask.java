package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.store.internal.RunId;

/** All that is needed to make one run. */
public record RunTask(RunId id, Contender contender, SizedProblem problem) {}
