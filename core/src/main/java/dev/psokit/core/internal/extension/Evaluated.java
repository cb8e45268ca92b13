package dev.psokit.core.internal.extension;

import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * What a jMetal problem said of a point, beside its value and its constraints.
 *
 * @param solution the evaluated solution; absent if the evaluation was read from a journal
 * @param repaired the variables as the problem left them, if it changed any
 * @param violation what the problem's verdict adds to the violation of its declared constraints
 * @param attributed whether the solution has attributes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Evaluated(
    @Nullable Solution<?> solution,
    double @Nullable [] repaired,
    double violation,
    boolean attributed)
    implements Remains {}
