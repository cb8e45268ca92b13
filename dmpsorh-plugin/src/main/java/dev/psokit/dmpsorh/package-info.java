/**
 * Dynamic multi-population PSO with recombined learning and hybrid mutation. Start at {@code
 * Dmpsorh}.
 */
@NullMarked
package dev.psokit.dmpsorh;

import org.jspecify.annotations.NullMarked;
