/** A part of a swarm, and swarms put together from parts. */
@NullMarked
package dev.psokit.examples.part;

import org.jspecify.annotations.NullMarked;
