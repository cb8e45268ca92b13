/**
 * Particle swarm optimisation with a crossover factor and two-way learning. Start at {@code
 * Cbmpso}.
 */
@NullMarked
package dev.psokit.cbmpso;

import org.jspecify.annotations.NullMarked;
