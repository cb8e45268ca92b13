package dev.psokit.auto.internal.plan;

/**
 * What the model's opening has found out, beside the best point.
 *
 * @param separable whether no two variables interact
 * @param noiseTested whether a point has been evaluated twice
 */
public record Handover(boolean separable, boolean noiseTested) {}
