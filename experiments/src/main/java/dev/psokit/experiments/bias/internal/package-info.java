/**
 * Finds out whether an algorithm does better when the optimum is at the centre or on the diagonal.
 */
@NullMarked
package dev.psokit.experiments.bias.internal;

import org.jspecify.annotations.NullMarked;
