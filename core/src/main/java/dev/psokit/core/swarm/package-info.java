/**
 * What swarms are made of. Start at {@code Swarm} to write an algorithm, and at {@code Part} to
 * write one operator. A swarm and its operators belong to one run, and are not thread-safe.
 */
@NullMarked
package dev.psokit.core.swarm;

import org.jspecify.annotations.NullMarked;
