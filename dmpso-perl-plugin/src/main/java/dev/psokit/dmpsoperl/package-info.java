/**
 * Dynamic multi-swarm PSO with reverse learning started by population entropy. Start at {@code
 * DmpsoPerl}.
 */
@NullMarked
package dev.psokit.dmpsoperl;

import org.jspecify.annotations.NullMarked;
