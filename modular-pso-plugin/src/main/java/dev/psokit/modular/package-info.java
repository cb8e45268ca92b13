/**
 * A swarm made of parts, and the parts that come from no one paper. Start at {@code ModularPso}.
 */
@NullMarked
package dev.psokit.modular;

import org.jspecify.annotations.NullMarked;
