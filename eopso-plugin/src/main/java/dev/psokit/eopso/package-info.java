/** Elite opposition-based particle swarm optimisation. Start at {@code Eopso}. */
@NullMarked
package dev.psokit.eopso;

import org.jspecify.annotations.NullMarked;
