/** The experience improving particle swarm optimiser. Start at {@code Eipso}. */
@NullMarked
package dev.psokit.eipso;

import org.jspecify.annotations.NullMarked;
