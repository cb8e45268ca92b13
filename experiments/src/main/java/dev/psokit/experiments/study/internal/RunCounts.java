package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.study.StudyProgress;

/** The progress of a study or a tuning at one moment. */
public record RunCounts(long total, long reused, long completed, long failed)
    implements StudyProgress {}
