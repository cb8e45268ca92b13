/** The parts that swarms are made of. None of them is thread-safe: each belongs to one run. */
@NullMarked
package dev.psokit.core.swarm;

import org.jspecify.annotations.NullMarked;
