/** Published swarms that the five papers are compared with, and random search. Not public API. */
@NullMarked
package dev.psokit.baselines.internal.swarm;

import org.jspecify.annotations.NullMarked;
